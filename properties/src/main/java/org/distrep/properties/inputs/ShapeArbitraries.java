package org.distrep.properties.inputs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Point;
import org.distrep.corpus.Shape;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** The small shapes that solvers are tried on. Each kind aims at a mistake that solvers make. */
final class ShapeArbitraries {
  /** Patterns lie on a grid from 0 to this. A vertex is two digits, and commas part the paths. */
  private static final int GRID = 6;

  private static final int MOST_SCALE = 3;
  private static final int MOST_OFFSET = 10;

  private static final List<Shape> VALID =
      List.of(
          polygons("00 60 06"),
          polygons("00 63 26"),
          polygons("30 63 36 03"),
          polygons("00 60 66 06"),
          // The centres of the box and of the mass lie outside these.
          polygons("00 60 61 11 16 06"),
          polygons("00 60 66 56 51 11 16 06"),
          polygons("00 63 06 53"),
          polygons("00 60 66 06,11 15 55 51"),
          polygons("00 20 02", "66 36 63"),
          polygons("00 60 66 06,11 15 55 51", "22 42 34"),
          polygons("00 66 56"));

  private static final List<Shape> DEGENERATE =
      List.of(
          polygons("00 66 60 06"),
          polygons("00 40 44 04", "22 62 66 26"),
          lines("00 62"),
          lines("00 36 60"),
          lines("00 60", "06 66"),
          lines("33"),
          lines("00", "60", "36"));

  private static final Shape LEAST = polygons("00 10 01");
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  private ShapeArbitraries() {}

  /** Returns a generator with whole coordinates from 0 to the room. A shape is often repeated. */
  static Arbitrary<Instance> of(int fewest, int most, int room, boolean degenerate) {
    List<Shape> patterns =
        room < GRID
            ? List.of(LEAST)
            : degenerate ? Stream.concat(VALID.stream(), DEGENERATE.stream()).toList() : VALID;
    int side = room < GRID ? 1 : GRID;
    Arbitrary<Shape> shape =
        Arbitraries.integers()
            .between(1, Math.min(MOST_SCALE, room / side))
            .flatMap(
                scale -> {
                  Arbitrary<Integer> offset =
                      Arbitraries.integers().between(0, Math.min(MOST_OFFSET, room - scale * side));
                  return Combinators.combine(
                          Arbitraries.of(patterns),
                          Arbitraries.integers().between(0, 7),
                          offset,
                          offset)
                      .as(
                          (pattern, symmetry, left, bottom) ->
                              pattern.map(
                                  vertex -> {
                                    int x =
                                        (symmetry < 4 ? vertex.x() : vertex.y())
                                            .toFraction()
                                            .intValue();
                                    int y =
                                        (symmetry < 4 ? vertex.y() : vertex.x())
                                            .toFraction()
                                            .intValue();
                                    return Point.of(
                                        left + (long) scale * (symmetry % 2 == 0 ? x : side - x),
                                        bottom + (long) scale * (symmetry % 4 < 2 ? y : side - y));
                                  }));
                });
    return Combinators.combine(
            shape.list().ofMinSize(fewest).ofMaxSize(most), Arbitraries.integers().between(1, 3))
        .as(
            (shapes, copies) ->
                Instance.ofShapes(
                    IntStream.range(0, shapes.size())
                        .mapToObj(i -> shapes.get(i < copies ? 0 : i))
                        .toList()));
  }

  /**
   * Tells whether common geometry libraries would take a shape. This picks inputs, and judges
   * nothing.
   */
  static boolean isValidPolygon(Shape shape) {
    return shape.lines().isEmpty()
        && shape.rings().stream().allMatch(ring -> ring.size() > 3)
        && GEOMETRY
            .createMultiPolygon(
                shape.polygons().stream()
                    .map(
                        rings ->
                            rings.stream().map(ShapeArbitraries::ring).toArray(LinearRing[]::new))
                    .map(
                        rings ->
                            GEOMETRY.createPolygon(
                                rings[0], Arrays.copyOfRange(rings, 1, rings.length)))
                    .toArray(Polygon[]::new))
            .isValid();
  }

  private static LinearRing ring(List<Point> vertices) {
    return GEOMETRY.createLinearRing(
        vertices.stream()
            .map(
                p ->
                    new Coordinate(
                        p.x().toFraction().doubleValue(), p.y().toFraction().doubleValue()))
            .toArray(Coordinate[]::new));
  }

  private static Shape polygons(String... polygons) {
    return Shape.of(
        Stream.of(polygons)
            .map(rings -> Stream.of(rings.split(",", -1)).map(ShapeArbitraries::path).toList())
            .toList(),
        List.of());
  }

  private static Shape lines(String... lines) {
    return Shape.of(List.of(), Stream.of(lines).map(ShapeArbitraries::path).toList());
  }

  private static List<Point> path(String vertices) {
    return Stream.of(vertices.split(" ", -1))
        .map(Integer::parseInt)
        .map(digits -> Point.of(digits / 10, digits % 10))
        .toList();
  }
}
