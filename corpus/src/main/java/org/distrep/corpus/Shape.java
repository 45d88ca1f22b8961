package org.distrep.corpus;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Where a point may lie: on the edges of some rings and lines, or where the even-odd rule puts it
 * inside the rings. They may cross and touch in any way, so a border need not be valid. Immutable.
 */
public final class Shape {
  private static final int ROOT_BITS = 256;

  private final List<List<List<Point>>> polygons;
  private final List<List<Point>> lines;
  private final EdgeTree edges;
  private final int hash;

  private Shape(List<List<List<Point>>> polygons, List<List<Point>> lines) {
    this.polygons = polygons;
    this.lines = lines;
    List<Edge> all = new ArrayList<>();
    rings().forEach(ring -> addEdges(ring, true, all));
    lines.forEach(line -> addEdges(line, false, all));
    if (all.isEmpty()) {
      throw new InputException("a shape needs at least one point");
    }
    edges = EdgeTree.of(all);
    hash = Objects.hash(edges.bounds(), all.size(), all.get(all.size() / 2));
  }

  /**
   * Returns the shape of some polygons and lines. A polygon is a list of rings, and a ring that
   * does not end where it starts is closed. A line of one vertex is a single point.
   *
   * @throws InputException if there is no vertex at all
   * @throws ArithmeticException if a vertex is irrational
   */
  public static Shape of(List<List<List<Point>>> polygons, List<List<Point>> lines) {
    return new Shape(
        polygons.stream()
            .map(rings -> filled(rings).map(Shape::closed).toList())
            .filter(rings -> !rings.isEmpty())
            .toList(),
        filled(lines).toList());
  }

  /** Returns the shape that fills a rectangle. */
  public static Shape of(Rectangle box) {
    List<Point> corners =
        Stream.of(
                Point.of(box.xmin(), box.ymin()),
                Point.of(box.xmax(), box.ymin()),
                Point.of(box.xmax(), box.ymax()),
                Point.of(box.xmin(), box.ymax()))
            .distinct()
            .toList();
    return corners.size() == 4
        ? of(List.of(List.of(corners)), List.of())
        : of(List.of(), List.of(corners));
  }

  /** Returns the polygons, each as its rings. A ring ends on its first vertex. */
  public List<List<List<Point>>> polygons() {
    return polygons;
  }

  /** Returns the rings of all polygons. */
  public List<List<Point>> rings() {
    return polygons.stream().flatMap(List::stream).toList();
  }

  /** Returns the lines and the single points. */
  public List<List<Point>> lines() {
    return lines;
  }

  /** Returns the rings, and then the lines. */
  public List<List<Point>> paths() {
    return Stream.concat(rings().stream(), lines.stream()).toList();
  }

  /** Returns the least rectangle that holds the shape. */
  public Rectangle bounds() {
    return edges.bounds();
  }

  /** Tells whether the shape is no more than its vertices, since no edge has any length. */
  public boolean isFinite() {
    return paths().stream().allMatch(path -> path.stream().allMatch(path.get(0)::equals));
  }

  /** Decides exactly whether a point lies inside or on an edge. */
  public boolean contains(Point point) {
    return edges.locate(point) != EdgeTree.Location.OUTSIDE;
  }

  /**
   * Returns the nearest place in the shape, in a norm. An irrational point outside is first
   * rounded, by less than 2<sup>−256</sup>.
   */
  public Point nearest(Point point, Norm norm) {
    if (contains(point)) {
      return point;
    }
    EdgeTree.Foot foot = edges.nearest(rational(point), norm, null);
    return foot.edge().at(foot.share());
  }

  /**
   * Rounds a point in or beside the shape to one in it, whose coordinates are multiples of a pitch.
   * If the shape is too thin there, the result lies a decimal share of the way along an edge. With
   * a decimal pitch and decimal vertices, it is therefore always a decimal.
   */
  public Point round(Point point, BigFraction pitch) {
    Point given = rational(point);
    BigFraction x = given.x().toFraction();
    BigFraction y = given.y().toFraction();
    List<BigFraction> columns = multiplesAround(x, pitch);
    List<BigFraction> rows = multiplesAround(y, pitch);
    // A margin keeps the point inside for programs that read it into doubles.
    Size margin =
        new Size(
            columns.get(0).equals(x) ? BigFraction.ZERO : pitch,
            rows.get(0).equals(y) ? BigFraction.ZERO : pitch);
    for (Size room : List.of(margin, new Size(BigFraction.ZERO, BigFraction.ZERO))) {
      for (int k : List.of(0, 1, 3, 4, 2, 6, 5, 7, 8)) {
        Rectangle around = room.around(columns.get(k % 3), rows.get(k / 3));
        if (contains(around.centre())
            && (around.isPoint() || of(around).paths().get(0).stream().allMatch(this::contains))) {
          return around.centre();
        }
      }
    }
    EdgeTree.Foot foot = edges.nearest(given, Norm.L2, null);
    return foot.edge().atDecimalNear(foot.share(), pitch);
  }

  /** Returns the shape with a function applied to every vertex. */
  public Shape map(UnaryOperator<Point> function) {
    UnaryOperator<List<List<Point>>> each =
        paths -> paths.stream().map(path -> path.stream().map(function).toList()).toList();
    return new Shape(polygons.stream().map(each).toList(), each.apply(lines));
  }

  /** Two shapes are equal if they list the same vertices in the same way. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Shape that
        && hash == that.hash
        && polygons.equals(that.polygons)
        && lines.equals(that.lines);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Returns well-known text, with a fraction wherever no decimal is exact. */
  @Override
  public String toString() {
    List<String> parts =
        Stream.concat(
                polygons.stream()
                    .map(rings -> "POLYGON " + listed(rings.stream().map(Shape::text))),
                lines.stream()
                    .map(line -> (line.size() == 1 ? "POINT " : "LINESTRING ") + text(line)))
            .toList();
    return parts.size() == 1 ? parts.get(0) : "GEOMETRYCOLLECTION " + listed(parts.stream());
  }

  private static String text(List<Point> path) {
    return listed(
        path.stream()
            .map(
                vertex ->
                    Rationals.formatDecimal(vertex.x().toFraction())
                        + " "
                        + Rationals.formatDecimal(vertex.y().toFraction())));
  }

  private static String listed(Stream<String> items) {
    return items.collect(Collectors.joining(", ", "(", ")"));
  }

  /** Returns three multiples, the nearest first. */
  private static List<BigFraction> multiplesAround(BigFraction value, BigFraction pitch) {
    BigFraction nearest =
        pitch.multiply(Rationals.floor(value.divide(pitch).add(BigFraction.of(1, 2))));
    BigFraction step = value.compareTo(nearest) < 0 ? pitch.negate() : pitch;
    return List.of(nearest, nearest.add(step), nearest.subtract(step));
  }

  private static Point rational(Point point) {
    return Point.of(point.x().roundDown(ROOT_BITS), point.y().roundDown(ROOT_BITS));
  }

  private static Stream<List<Point>> filled(List<List<Point>> paths) {
    return paths.stream().filter(path -> !path.isEmpty()).map(List::copyOf);
  }

  private static List<Point> closed(List<Point> ring) {
    return ring.get(0).equals(ring.get(ring.size() - 1))
        ? ring
        : Stream.concat(ring.stream(), Stream.of(ring.get(0))).toList();
  }

  private static void addEdges(List<Point> path, boolean ofRing, List<Edge> edges) {
    for (int k = Math.min(1, path.size() - 1); k < path.size(); k++) {
      edges.add(new Edge(path.get(Math.max(0, k - 1)), path.get(k), ofRing));
    }
  }
}
