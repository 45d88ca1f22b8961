package org.distrep.properties.internal.claim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Approximation;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The claim judges our own polish, so its faults are planted in the points. */
class CentreClaimTest {
  private static final Instance INSTANCE =
      Instance.of(Rectangle.of(0, 0, 0, 0), Rectangle.of(-3, 0, -3, 0), Rectangle.of(0, 0, 6, 0));

  @ParameterizedTest
  @EnumSource(Norm.class)
  void catchesAPolishThatDoesNotLetPointsTouch(Norm norm) {
    Distance three = Distance.ofLength(norm, BigFraction.of(3));
    assertThat(CentreClaim.judge(INSTANCE, lastAt(BigFraction.of(3_000_001, 1_000_000)), three))
        .isInstanceOf(ClaimOutcome.Violated.class);
    assertThat(CentreClaim.judge(INSTANCE, lastAt(BigFraction.of(3)), three))
        .isInstanceOf(ClaimOutcome.Holds.class);
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void catchesThePapersPointsAndPassesThePolishedOnes(Norm norm) {
    Instance instance =
        Instance.of(
            Rectangle.of(0, 0, 2, 2), Rectangle.of(0, 0, 2, 2), Rectangle.of(20, 20, 90, 90));
    Approximation paper = Approximation.of(instance, norm);
    Approximation polished = paper.polished();
    assertThat(CentreClaim.judge(instance, paper.points(), paper.distance().orElseThrow()))
        .isInstanceOf(ClaimOutcome.Violated.class);
    assertThat(CentreClaim.judge(instance, polished.points(), polished.distance().orElseThrow()))
        .isInstanceOf(ClaimOutcome.Holds.class);
  }

  private static List<Point> lastAt(BigFraction x) {
    return List.of(Point.of(0, 0), Point.of(-3, 0), Point.of(x, BigFraction.ZERO));
  }
}
