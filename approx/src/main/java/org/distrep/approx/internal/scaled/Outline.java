package org.distrep.approx.internal.scaled;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Point;
import org.distrep.corpus.Shape;
import org.distrep.corpus.Surd;

/**
 * A shape in doubles, as a strip tree (Ballard, 1981). A node stands for some edges, which all lie
 * within a radius of its chord. From further away the chord can stand in for them, even under the
 * even-odd rule, so a query takes logarithmic time. Immutable.
 */
public final class Outline {
  public final double fromX;
  public final double fromY;
  public final double toX;
  public final double toY;
  public final double radius;

  private final boolean ofRing;
  private final double inverseSquare;
  // The two parts of a node, or else the exact ends of a single edge.
  private final List<Outline> parts;
  private final List<Point> ends;

  private record Vertex(Point exact, double x, double y) {}

  private Outline(Vertex from, Vertex to, double radius, boolean ofRing, List<Outline> parts) {
    fromX = from.x;
    fromY = from.y;
    toX = to.x;
    toY = to.y;
    this.radius = radius;
    this.ofRing = ofRing;
    this.parts = parts;
    ends = parts.isEmpty() ? List.of(from.exact, to.exact) : List.of();
    double square = (toX - fromX) * (toX - fromX) + (toY - fromY) * (toY - fromY);
    inverseSquare = square < Double.MIN_NORMAL ? 0 : 1 / square;
  }

  /** Returns the outline of each shape, given the doubles for exact coordinates. */
  public static List<Outline> of(
      List<Shape> shapes, ToDoubleFunction<Surd> x, ToDoubleFunction<Surd> y) {
    Map<Shape, Outline> known = new HashMap<>();
    Function<Point, Vertex> vertex =
        p -> new Vertex(p, x.applyAsDouble(p.x()), y.applyAsDouble(p.y()));
    return shapes.stream()
        .map(shape -> known.computeIfAbsent(shape, any -> of(shape, vertex)))
        .toList();
  }

  private static Outline of(Shape shape, Function<Point, Vertex> vertex) {
    List<Outline> paths = new ArrayList<>();
    int rings = shape.rings().size();
    for (List<Point> path : shape.paths()) {
      paths.add(ofPath(path.stream().map(vertex).toList(), paths.size() < rings));
    }
    return ofPaths(paths, shape.bounds().centre());
  }

  /**
   * Splits at the vertex that is farthest from the chord, as long as that keeps the tree shallow.
   */
  private static Outline ofPath(List<Vertex> path, boolean ofRing) {
    int last = path.size() - 1;
    Outline chord = new Outline(path.get(0), path.get(last), 0, ofRing, List.of());
    if (last < 2) {
      return chord;
    }
    double radius = 0;
    double farthest = -1;
    int split = 1;
    for (int k = 1; k < last; k++) {
      double distance = chord.distance(path.get(k).x, path.get(k).y);
      radius = Math.max(radius, distance);
      if (distance > farthest && Math.min(k, last - k) >= last / 4) {
        farthest = distance;
        split = k;
      }
    }
    return new Outline(
        path.get(0),
        path.get(last),
        radius,
        ofRing,
        List.of(
            ofPath(path.subList(0, split + 1), ofRing),
            ofPath(path.subList(split, last + 1), ofRing)));
  }

  /** Whole paths lie in a disc, from outside which their rings count for nothing. */
  private static Outline ofPaths(List<Outline> paths, Point any) {
    if (paths.size() == 1) {
      return paths.get(0);
    }
    DoubleSummaryStatistics xs = paths.stream().mapToDouble(path -> path.fromX).summaryStatistics();
    DoubleSummaryStatistics ys = paths.stream().mapToDouble(path -> path.fromY).summaryStatistics();
    boolean wide = xs.getMax() - xs.getMin() > ys.getMax() - ys.getMin();
    paths.sort(Comparator.comparingDouble(path -> wide ? path.fromX : path.fromY));
    Vertex centre = new Vertex(any, xs.getAverage(), ys.getAverage());
    double radius =
        paths.stream()
            .mapToDouble(
                path ->
                    path.radius
                        + Math.max(
                            Math.hypot(path.fromX - centre.x, path.fromY - centre.y),
                            Math.hypot(path.toX - centre.x, path.toY - centre.y)))
            .max()
            .orElseThrow();
    int half = paths.size() / 2;
    return new Outline(
        centre,
        centre,
        radius,
        false,
        List.of(
            ofPaths(paths.subList(0, half), any), ofPaths(paths.subList(half, paths.size()), any)));
  }

  /** Returns the two parts, or none if this is a single edge. */
  public List<Outline> parts() {
    return parts;
  }

  /** Returns the exact point a share of the way along a single edge. */
  public Point exactlyAt(BigFraction share) {
    return between(ends.get(0), ends.get(1), share);
  }

  /** Returns the point a share of the way from one rational point to another. */
  public static Point between(Point from, Point to, BigFraction share) {
    return new Point(between(from.x(), to.x(), share), between(from.y(), to.y(), share));
  }

  private static Surd between(Surd from, Surd to, BigFraction share) {
    return from.add(to.toFraction().subtract(from.toFraction()).multiply(share));
  }

  /** Returns how far along the chord its nearest place to (x, y) lies, from 0 to 1. */
  public double share(double x, double y) {
    double share = ((x - fromX) * (toX - fromX) + (y - fromY) * (toY - fromY)) * inverseSquare;
    return share < 0 ? 0 : share > 1 ? 1 : share;
  }

  public double x(double share) {
    return fromX + share * (toX - fromX);
  }

  public double y(double share) {
    return fromY + share * (toY - fromY);
  }

  /** Returns the straight distance from a place to the chord. */
  public double distance(double x, double y) {
    double share = share(x, y);
    double dx = x - x(share);
    double dy = y - y(share);
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** Tells whether the chord is part of a ring, and crosses the ray from a place to the right. */
  public boolean crossesRay(double x, double y) {
    return ofRing
        && (fromY > y) != (toY > y)
        && (toY > y) == ((y - fromY) * (toX - fromX) > (x - fromX) * (toY - fromY));
  }
}
