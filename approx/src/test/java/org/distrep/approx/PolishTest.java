package org.distrep.approx;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PolishTest {
  @ParameterizedTest
  @EnumSource(Norm.class)
  void keepsPointsInsideAndTheBoundsAndNeverLowersTheDistance(Norm norm) {
    Random random = new Random(10);
    for (int i = 0; i < 30 * Cases.DEPTH; i++) {
      Instance instance = Cases.instance(2 + random.nextInt(8), random);
      Approximation before = Approximation.of(instance, norm);

      Approximation after = before.polished();

      Points.assertValid(instance, after.points(), after.distance().orElseThrow());
      assertThat(after.distance().orElseThrow())
          .isBetween(before.distance().orElseThrow(), before.upperBound().orElseThrow());
      assertThat(List.of(after.delta(), after.upperBound(), after.ending()))
          .isEqualTo(List.of(before.delta(), before.upperBound(), before.ending()));
      assertThat(before.polished().points()).isEqualTo(after.points());
    }
  }

  @Test
  void reachesMostKnownOptimaExactlyAndComesCloseToAll() {
    List<Double> ratios =
        Reference.read("optima.jsonl").stream()
            .filter(row -> !row.distance("optimum").isZero())
            .map(row -> length(row.distance("optimum")) / polished(row.instance(), row.norm()))
            .sorted()
            .toList();

    assertThat(ratios.get(0)).isEqualTo(1);
    assertThat(ratios.get(ratios.size() * 85 / 100)).isEqualTo(1);
    assertThat(ratios.get(ratios.size() * 97 / 100)).isLessThan(1.0001);
    assertThat(ratios.get(ratios.size() - 1)).isLessThan(1.15);
  }

  /** The optima are those of Schaer, Meir and Graham. */
  @ParameterizedTest
  @CsvSource({"3, 1.0352762", "5, 0.7071068", "6, 0.6009252", "7, 0.5358984", "8, 0.5176381"})
  void spreadsPointsInASquareToAThousandthOfTheOptimum(int n, double optimum) {
    Instance instance = Instance.of(Collections.nCopies(n, Rectangle.of(0, 0, 1, 1)));

    assertThat(polished(instance, Norm.L2)).isBetween(optimum * 0.999, optimum);
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void bringsAThousandPointsInASquareWithinAFifthOfTheUpperBound(Norm norm) {
    Approximation found = Approximation.of(Workload.COPIES.instance(1000, 1000), norm).polished();

    assertThat(length(found.upperBound().orElseThrow()) / length(found.distance().orElseThrow()))
        .isBetween(1.0, 1.2);
    assertThat(found.points()).allMatch(Point::isRational);
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void reachesTheOptimumOfSmallClustersThatAreVastlyFarApart(Norm norm) {
    BigFraction far = BigFraction.of(10).pow(40).negate();
    Rectangle near = Rectangle.of(0, 0, 0, 9);
    Rectangle distant = new Rectangle(far, far, far.add(6), far);
    Instance instance = Instance.of(near, distant, near, distant, near, distant);

    assertThat(polished(instance, norm)).isEqualTo(3);
  }

  @Test
  void aPointOnAnEdgeTakesItsExactCoordinateAndOneInsideAShortDecimal() {
    Rectangle segment =
        new Rectangle(
            BigFraction.of(1, 3), BigFraction.ONE, BigFraction.of(22, 7), BigFraction.ONE);

    List<BigFraction> xs =
        Approximation.of(Instance.of(segment, segment, segment), Norm.L2)
            .polished()
            .points()
            .stream()
            .map(point -> point.x().toFraction())
            .sorted()
            .toList();

    assertThat(xs).startsWith(segment.xmin()).endsWith(segment.xmax());
    assertThat(Rationals.formatDecimal(xs.get(1))).matches("1\\.738\\d{0,5}");
  }

  private static double polished(Instance instance, Norm norm) {
    return length(Approximation.of(instance, norm).polished().distance().orElseThrow());
  }

  private static double length(Distance distance) {
    return distance.decimal().doubleValue();
  }
}
