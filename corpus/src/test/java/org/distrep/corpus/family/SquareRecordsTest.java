package org.distrep.corpus.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Answer;
import org.distrep.corpus.Case;
import org.distrep.corpus.Distance;
import org.distrep.corpus.KnownOptimum;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Surd;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The points and bounds that ship for the unit square, against what is known apart from them. */
class SquareRecordsTest {
  private static Case squares(int n) {
    return Family.SQUARE.build(Map.of("n", Integer.toString(n)), 0);
  }

  private static KnownOptimum known(int n, Norm norm) {
    return squares(n).knownIn(norm).orElseThrow();
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void pointsReachTheirDistanceAndNoMorePointsBeatAnUpperBound(Norm norm) {
    for (int n = 2; n <= 50; n++) {
      KnownOptimum known = known(n, norm);
      assertThat(known.witness()).hasSize(n);
      assertThat(Answer.reaching(known.lower(), known.witness()).fault(squares(n).instance()))
          .isEmpty();
      assertThat(known.lower())
          .isLessThanOrEqualTo(known(Math.max(2, n - 1), norm).upper().orElseThrow());
    }
  }

  /** The squares of the proved optima, which agree with Specht's Packomania. */
  @ParameterizedTest
  @CsvSource({
    "7, 28-sqrt(768)",
    "8, 2-sqrt(3)",
    "9, 1/4",
    "14, 76/169-sqrt(3072/28561)",
    "16, 1/9",
    "18, 13/144",
    "20, 19/128-sqrt(9/2048)",
    "25, 1/16",
    "36, 1/25"
  })
  void euclideanBoundsEncloseThePublishedOptima(int n, String squared) {
    BigFraction square = Surd.parse(squared).roundDown(128);
    KnownOptimum known = known(n, Norm.L2);
    assertThat(square).isBetween(known.lower().squared(), known.upper().orElseThrow().squared());
    assertThat(known.lower().squared().doubleValue()).isCloseTo(square.doubleValue(), within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6, 7, 8, 9, 10})
  void manhattanPointsAreNoWorseThanTheCheckerboard(int rows) {
    assertThat(known((rows * rows + 1) / 2, Norm.L1).lower())
        .isGreaterThanOrEqualTo(Distance.ofLength(Norm.L1, BigFraction.of(2, rows - 1)));
  }
}
