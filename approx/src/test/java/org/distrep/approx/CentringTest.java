package org.distrep.approx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CentringTest {
  @ParameterizedTest
  @EnumSource(Norm.class)
  void everyPointThatCouldStandOnItsCentreDoes(Norm norm) {
    Random random = new Random(12);
    for (int i = 0; i < 40 * Cases.DEPTH; i++) {
      Instance instance = Cases.instance(2 + random.nextInt(12), random);
      Approximation search = Approximation.of(instance, norm);
      Approximation best = search.polished();
      assertCentred(instance, best.points(), best.distance().orElseThrow());
      Distance wanted =
          best.distance().orElseThrow().times(BigFraction.of(1 + random.nextInt(6), 11));
      Separation kept = search.keeping(wanted, PolishOptions.quick());
      assertThat(kept.status()).isEqualTo(Separation.Status.KEPT);
      assertCentred(instance, kept.points(), wanted);
    }
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void twoMarkersShareTheMovementAndAFarOneStays(Norm norm) {
    Instance instance =
        Instance.of(
            Rectangle.of(-50, 0, 50, 0), Rectangle.of(-46, 0, 54, 0), Rectangle.of(0, 20, 90, 61));
    Separation kept = Separation.of(instance, Distance.ofLength(norm, BigFraction.of(10)));
    Movement movement = Movement.of(instance, kept.points(), norm);
    assertThat(movement.moved()).isEqualTo(2);
    assertThat(movement.mean().doubleValue()).isCloseTo(2, within(1e-4));
    assertThat(movement.greatest().doubleValue()).isCloseTo(3, within(0.01));
  }

  @Test
  void theFreeCoordinateOfATightChainIsCentred() {
    Rectangle strip =
        new Rectangle(BigFraction.ZERO, BigFraction.ZERO, BigFraction.of(2), BigFraction.of(1, 5));
    Approximation best =
        Approximation.of(Instance.of(Collections.nCopies(4, strip)), Norm.LINF).polished();
    assertThat(best.distance()).contains(new Distance(Norm.LINF, BigFraction.of(2, 3)));
    assertThat(best.points()).allMatch(point -> point.y().equals(strip.centre().y()));
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void aBlockedPointStandsJustBesideWhatBlocksItsCentre(Norm norm) {
    Instance instance =
        Instance.of(
            Rectangle.of(0, 0, 1000, 1000),
            Rectangle.of(501, 500, 501, 500),
            Rectangle.of(511, 500, 511, 500));
    Approximation best = Approximation.of(instance, norm).polished();
    assertThat(Movement.of(instance, best.points(), norm).greatest().doubleValue())
        .isBetween(9.0, 9.001);
  }

  @Test
  void aDistanceThatIsNotKeptIsImpossibleOnlyAboveAProvedBound() {
    Instance five = Instance.of(Collections.nCopies(5, Rectangle.of(0, 0, 100, 100)));
    Separation near = Separation.of(five, Distance.ofLength(Norm.L2, BigFraction.of(71)));
    assertThat(near.status()).isEqualTo(Separation.Status.NOT_FOUND);
    assertThat(near.distance()).contains(new Distance(Norm.L2, BigFraction.of(5000)));
    assertThat(Separation.of(five, Distance.ofLength(Norm.L2, BigFraction.of(101))).status())
        .isEqualTo(Separation.Status.IMPOSSIBLE);
    assertThat(Separation.of(five, new Distance(Norm.L2, BigFraction.of(5000))).status())
        .isEqualTo(Separation.Status.KEPT);
  }

  @Test
  void wideLabelsOnOneAnchorAreStacked() {
    Rectangle room = Rectangle.of(-100, -100, 100, 100);
    List<Point> points =
        Separation.ofLabels(
                Instance.of(room, Rectangle.of(0, 0, 0, 0), Rectangle.of(0, -100, 0, 100)),
                Size.parse("300x10"))
            .points();
    assertThat(points).containsExactlyInAnyOrder(Point.of(0, -10), Point.of(0, 0), Point.of(0, 10));
  }

  @Test
  void manyMarkersMoveLittle() {
    Instance markers = Workload.MARKERS.instance(6000, 1_000_000);
    Distance wanted = Distance.ofLength(Norm.L2, BigFraction.of(6000));
    Separation kept = Approximation.of(markers, Norm.L2).keeping(wanted, PolishOptions.quick());
    Points.assertValid(markers, kept.points(), wanted);
    assertThat(Movement.of(markers, kept.points(), Norm.L2).mean().doubleValue()).isLessThan(1500);
  }

  private static void assertCentred(Instance instance, List<Point> points, Distance distance) {
    Points.assertValid(instance, points, distance);
    for (int r = 0; r < points.size(); r++) {
      List<Point> moved = new ArrayList<>(points);
      moved.set(r, instance.get(r).centre());
      assertThat(
              moved.equals(points)
                  || !ClosestPair.of(moved, distance.norm()).orElseThrow().reaches(distance))
          .as("point %d of %s", r, instance)
          .isTrue();
    }
  }
}
