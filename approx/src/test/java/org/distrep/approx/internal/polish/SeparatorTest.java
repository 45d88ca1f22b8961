package org.distrep.approx.internal.polish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.scaled.PointConfiguration;
import org.distrep.approx.internal.scaled.ScaledInstance;
import org.distrep.approx.internal.scaled.Scaling;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SeparatorTest {
  private static final Rectangle ROOM = Rectangle.of(0, 0, 1000, 1000);

  /** The pair is (3, 4) apart, and is pushed to the target and half its shortfall beyond. */
  @ParameterizedTest
  @CsvSource({"L1, 9, 14, 2, 2", "L2, 7, 14, 3, 4", "LINF, 8, 12, 0, 5"})
  void aFreePairSharesOnePushAlongTheNormsGradient(
      Norm norm, int enough, int target, int dx, int dy) {
    PointConfiguration points =
        arrange(norm, List.of(ROOM, ROOM), Point.of(503, 504), Point.of(500, 500));

    assertThat(new Separator(points).separate(enough, target, 100, false)).isTrue();

    assertThat(placesOf(points))
        .containsExactly(Point.of(503 + dx, 504 + dy), Point.of(500 - dx, 500 - dy));
  }

  @Test
  void aPointMovesTheWholeWayIfTheOtherIsAgainstItsWalls() {
    Point corner = Point.of(0, 0);
    PointConfiguration first = arrange(Norm.L2, List.of(ROOM, ROOM), corner, Point.of(3, 4));
    PointConfiguration second = arrange(Norm.L2, List.of(ROOM, ROOM), Point.of(3, 4), corner);

    new Separator(first).separate(7, 14, 100, false);
    new Separator(second).separate(7, 14, 100, false);

    assertThat(placesOf(first)).containsExactly(corner, Point.of(9, 12));
    assertThat(placesOf(second)).containsExactly(Point.of(9, 12), corner);
  }

  @Test
  void pointsThatAreFarEnoughApartCostOneLookEachAndStay() {
    PointConfiguration points =
        arrange(Norm.L1, List.of(ROOM, ROOM), Point.of(5, 5), Point.of(12, 5));
    Separator separator = new Separator(points);

    assertThat(separator.separate(7, 20, 100, true)).isTrue();

    assertThat(separator.steps()).isEqualTo(2);
    assertThat(placesOf(points)).containsExactly(Point.of(5, 5), Point.of(12, 5));
  }

  @Test
  void anImpossibleTargetTakesExactlyTheStepsAllowed() {
    Separator separator =
        new Separator(arrange(Norm.L1, List.of(ROOM, ROOM), Point.of(5, 5), Point.of(9, 5)));

    assertThat(separator.separate(2001, 2002, 50, false)).isFalse();
    assertThat(separator.steps()).isEqualTo(50);
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void aHeapOfCoincidentPointsIsPushedApart(Norm norm) {
    PointConfiguration points = heap(norm, 30, Point.of(500, 500));

    assertThat(new Separator(points).separate(50, 60, 100_000, false)).isTrue();
    assertThat(points.snapshot(60).distance()).isBetween(50.0, 60.0);
  }

  @Test
  void onlyAJumpGetsAPointPastAnotherInACorridor() {
    List<Rectangle> corridor = List.of(Rectangle.of(0, 0, 100, 0), Rectangle.of(10, 0, 10, 0));
    PointConfiguration points = arrange(Norm.L2, corridor, Point.of(5, 0), Point.of(10, 0));
    Separator separator = new Separator(points);

    assertThat(separator.separate(20, 30, 500, false)).isFalse();
    assertThat(separator.separate(20, 30, 600, true)).isTrue();
    assertThat(points.x(0)).isBetween(30.0, 100.0);
  }

  @Test
  void jumpsFindAFewHolesInALongRowOfFixedPoints() {
    // Fixed points every 10, but for one in fifty. The first point must go where one is missing.
    List<Rectangle> row =
        IntStream.range(0, 500)
            .filter(i -> i % 50 != 25)
            .mapToObj(i -> Rectangle.of(i == 0 ? 0 : 10 * i, 0, i == 0 ? 4990 : 10 * i, 0))
            .toList();
    PointConfiguration points =
        arrange(Norm.L1, row, row.stream().map(Rectangle::centre).toArray(Point[]::new));

    assertThat(new Separator(points).separate(9, 10, 2000, true)).isTrue();
  }

  @Test
  void aRestoredSnapshotUndoesAMove() {
    PointConfiguration points =
        arrange(Norm.L1, List.of(ROOM, ROOM), Point.of(3, 46), Point.of(24, 97));
    PointConfiguration.Snapshot before = points.snapshot(100);
    points.move(0, 50, 50);
    points.restore(before);
    assertThat(before.distance()).isEqualTo(72);
    assertThat(placesOf(points)).containsExactly(Point.of(3, 46), Point.of(24, 97));
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void aScaledInstanceGivesItsDistanceSevenOrEightDigitsAtAnyScale(Norm norm) {
    for (int exponent = -40; exponent <= 40; exponent += 5) {
      BigFraction side = BigFraction.of(7).pow(exponent);
      Rectangle box = new Rectangle(side.negate(), side, side, side.multiply(2));
      Distance scale = Distance.ofLength(norm, side);
      Scaling scaling = new Scaling(Instance.of(box), scale);
      ScaledInstance scaled = scaling.scaled();

      assertThat(scaling.length(scale)).isBetween(2e6, 5e7);
      assertThat(scaled.across().length(0)).isCloseTo(2 * scaling.length(scale), within(2.0));
      assertThat(scaling.places(List.of(box.centre())).y(0))
          .isCloseTo(scaled.up().centre(0), within(1.0));
    }
  }

  private static PointConfiguration heap(Norm norm, int n, Point place) {
    return arrange(
        norm,
        IntStream.range(0, n).mapToObj(i -> ROOM).toList(),
        IntStream.range(0, n).mapToObj(i -> place).toArray(Point[]::new));
  }

  /** At this scale the unit is the user's. */
  private static PointConfiguration arrange(
      Norm norm, List<Rectangle> rectangles, Point... points) {
    Distance scale = Distance.ofLength(norm, BigFraction.of(10_000_000));
    return new Scaling(Instance.of(rectangles), scale).places(List.of(points));
  }

  private static List<Point> placesOf(PointConfiguration points) {
    return IntStream.range(0, points.scaled().size())
        .mapToObj(p -> Point.of(Math.round(points.x(p)), Math.round(points.y(p))))
        .toList();
  }
}
