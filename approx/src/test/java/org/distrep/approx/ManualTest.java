package org.distrep.approx;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rectangle;
import org.junit.jupiter.api.Test;

class ManualTest {
  @Test
  void theSolverPagesExampleGivesWhatItSays() {
    Rectangle square = Rectangle.of(0, 0, 10, 10);
    Instance instance = Instance.of(square, square, square, square, square);

    Approximation best = Approximation.of(instance, Norm.L1).polished();
    Distance delta = Distance.ofLength(Norm.L1, BigFraction.of(20));

    assertThat(best.distance()).isEqualTo(best.upperBound()).map(Distance::toString).contains("10");
    assertThat(Placement.of(instance, Norm.L1).at(delta).outcome())
        .isInstanceOf(Outcome.NoMatching.class);
  }
}
