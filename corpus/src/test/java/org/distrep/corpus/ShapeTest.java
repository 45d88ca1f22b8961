package org.distrep.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** Shapes against the even-odd rule as JTS applies it, and against places worked out on paper. */
class ShapeTest {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  private static List<Point> path(long... numbers) {
    return IntStream.range(0, numbers.length / 2)
        .mapToObj(k -> Point.of(numbers[2 * k], numbers[2 * k + 1]))
        .toList();
  }

  private static Point point(String x, String y) {
    return new Point(Surd.parse(x), Surd.parse(y));
  }

  private static Shape ring(List<Point> vertices) {
    return Shape.of(List.of(List.of(vertices)), List.of());
  }

  private static Shape tangle(Random random) {
    return ring(path(random.longs(2L * random.nextInt(3, 14), 0, 7).toArray()));
  }

  private static Coordinate coordinate(Point p) {
    return new Coordinate(p.x().toFraction().doubleValue(), p.y().toFraction().doubleValue());
  }

  /** Halves are exact in doubles, and they hit edges and the levels of vertices all the time. */
  @Property(tries = 200, seed = "1")
  void containmentAgreesWithJtsOnRingsThatCrossThemselves(@ForAll Random random) {
    Shape shape = tangle(random);
    Coordinate[] ring =
        shape.rings().get(0).stream().map(ShapeTest::coordinate).toArray(Coordinate[]::new);
    for (int k = 0; k < 15 * 15; k++) {
      Point p = Point.of(BigFraction.of(k % 15 - 1, 2), BigFraction.of(k / 15 - 1, 2));
      assertThat(shape.contains(p))
          .as("%s in %s", p, shape)
          .isEqualTo(PointLocation.isInRing(coordinate(p), ring));
    }
  }

  @Property(tries = 200, seed = "1")
  void theNearestPlaceIsInTheShapeAndAsNearAsJtsFinds(@ForAll Random random) {
    Shape shape = tangle(random);
    Point outside = Point.of(random.nextInt(-5, 0), random.nextInt(-5, 12));
    Point nearest = shape.nearest(outside, Norm.L2);

    assertThat(shape.contains(nearest)).isTrue();
    assertThat(coordinate(nearest).distance(coordinate(outside)))
        .isCloseTo(
            GEOMETRY
                .createLineString(
                    shape.rings().get(0).stream()
                        .map(ShapeTest::coordinate)
                        .toArray(Coordinate[]::new))
                .distance(GEOMETRY.createPoint(coordinate(outside))),
            within(1e-12));
  }

  @Test
  void theNearestPlaceDependsOnTheNorm() {
    Shape line = Shape.of(List.of(), List.of(path(0, 0, 20, 10)));

    assertThat(line.nearest(Point.of(10, 20), Norm.L2)).isEqualTo(Point.of(16, 8));
    assertThat(line.nearest(Point.of(10, 8), Norm.L1)).isEqualTo(Point.of(10, 5));
    assertThat(line.nearest(Point.of(10, 8), Norm.LINF)).isEqualTo(Point.of(12, 6));
  }

  @Test
  void aHoleIsOutsideButItsEdgeIsIn() {
    Shape frame =
        Shape.of(
            List.of(List.of(path(0, 0, 6, 0, 6, 6, 0, 6), path(1, 1, 5, 1, 5, 5, 1, 5))),
            List.of(path(3, 3)));

    assertThat(List.of(Point.of(1, 3), Point.of(3, 3), point("sqrt(1/2)", "3")))
        .allMatch(frame::contains);
    assertThat(List.of(point("1.000000000000000000001", "3"), point("sqrt(2)", "3")))
        .noneMatch(frame::contains);
  }

  @Property(tries = 200, seed = "1")
  void roundingGivesANearbyDecimalInTheShape(@ForAll Random random, @ForAll boolean thin) {
    Shape shape = thin ? Shape.of(List.of(), tangle(random).rings()) : tangle(random);
    Point place =
        shape.nearest(
            Point.of(BigFraction.of(random.nextInt(50), 7), BigFraction.of(random.nextInt(50), 7)),
            Norm.L2);
    Point rounded = shape.round(place, Rationals.parse("0.001"));

    assertThat(shape.contains(rounded)).isTrue();
    assertThat(List.of(rounded.x(), rounded.y()))
        .allMatch(part -> Rationals.exactDecimal(part.toFraction()).isPresent());
    assertThat(coordinate(rounded).distance(coordinate(place))).isLessThan(0.003);
  }
}
