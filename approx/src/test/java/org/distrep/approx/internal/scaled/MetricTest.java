package org.distrep.approx.internal.scaled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Norm;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MetricTest {
  @ParameterizedTest
  @EnumSource(Norm.class)
  void agreesWithTheExactNorm(Norm norm) {
    for (int k = 0; k < 81; k++) {
      int x = k % 9 - 4;
      int y = k / 9 - 4;
      double exact = norm.length(BigFraction.of(x), BigFraction.of(y)).decimal().doubleValue();
      Metric metric = Metric.of(norm);
      int side = metric.side(x, y);

      assertThat(metric.length(x, y)).isCloseTo(exact, within(1e-8));
      assertThat(metric.isShorter(x, y, 3)).isEqualTo(exact < 3);
      assertThat(norm == Norm.L2 || metric.normalX(side) * x + metric.normalY(side) * y == exact)
          .isTrue();
    }
  }
}
