package org.distrep.approx.internal.shape;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Shape;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** Finds where a point would rather be: on its rectangle's centre, or well inside its shape. */
public final class InnerPoints {
  /** The largest circle in a shape is found to this share of the shape's extent. */
  private static final double TOLERANCE = 0.004;

  /** The box's centre is the plainer choice, if it has this share of the most room. */
  private static final double ENOUGH_ROOM = 0.95;

  /** A point is rounded by at most this share of its room. */
  private static final double ROUNDING = 0.02;

  private static final GeometryFactory GEOMETRY = new GeometryFactory();
  private static final Map<Shape, Point> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

  private final Shape shape;
  // Doubles count from the box's corner in units of its longer side, so that no size is too much.
  private final Rectangle box;
  private final BigFraction extent;

  private InnerPoints(Shape shape) {
    this.shape = shape;
    box = shape.bounds();
    extent = Rationals.max(box.width(), box.height());
  }

  /** Returns a point for each rectangle or shape. It is a decimal if the vertices are. */
  public static List<Point> of(Instance instance) {
    return instance.hasShapes()
        ? instance.shapes().stream()
            .map(shape -> KNOWN.computeIfAbsent(shape, any -> new InnerPoints(shape).find()))
            .toList()
        : instance.rectangles().stream().map(Rectangle::centre).toList();
  }

  private Point find() {
    if (shape.isFinite()) {
      return shape.nearest(box.centre(), Norm.L2);
    }
    return ofArea().orElseGet(this::ofLongestPath);
  }

  private Optional<Point> ofArea() {
    // Each ring stands as a polygon, since JTS applies the even-odd rule to all of them together.
    Geometry area =
        GEOMETRY.createMultiPolygon(
            shape.rings().stream()
                .filter(ring -> ring.size() > 3)
                .map(ring -> GEOMETRY.createPolygon(coordinates(ring)))
                .toArray(Polygon[]::new));
    if (area.isEmpty()) {
      return Optional.empty();
    }
    MaximumInscribedCircle circle = new MaximumInscribedCircle(area, TOLERANCE);
    double room = circle.getRadiusLine().getLength();
    if (room == 0) {
      return Optional.empty();
    }
    boolean roomyCentre =
        area.getBoundary().distance(GEOMETRY.createPoint(coordinate(box.centre())))
            >= ENOUGH_ROOM * room;
    return Optional.of(
        roomyCentre && shape.contains(box.centre())
            ? box.centre()
            : exact(circle.getCenter().getCoordinate(), room));
  }

  private Point ofLongestPath() {
    LineString path =
        shape.paths().stream()
            .filter(vertices -> vertices.size() > 1)
            .map(vertices -> GEOMETRY.createLineString(coordinates(vertices)))
            .max(Comparator.comparingDouble(LineString::getLength))
            .orElseThrow();
    return exact(
        new LengthIndexedLine(path).extractPoint(path.getLength() / 2),
        Math.max(Double.MIN_NORMAL, path.getLength() / 2));
  }

  private Point exact(Coordinate place, double room) {
    BigDecimal slack =
        Rationals.round(
            extent.multiply(BigFraction.from(room * ROUNDING)),
            new MathContext(1, RoundingMode.DOWN));
    return shape.round(
        Point.of(
            box.xmin().add(extent.multiply(BigFraction.from(place.x))),
            box.ymin().add(extent.multiply(BigFraction.from(place.y)))),
        Rationals.of(slack.ulp()));
  }

  private Coordinate[] coordinates(List<Point> path) {
    return path.stream().map(this::coordinate).toArray(Coordinate[]::new);
  }

  private Coordinate coordinate(Point point) {
    return new Coordinate(
        share(point.x().toFraction(), box.xmin()), share(point.y().toFraction(), box.ymin()));
  }

  /** Returns (value − least) / extent, without the cost of reducing fractions. */
  private double share(BigFraction value, BigFraction least) {
    BigInteger above =
        value
            .getNumerator()
            .multiply(least.getDenominator())
            .subtract(least.getNumerator().multiply(value.getDenominator()))
            .multiply(extent.getDenominator());
    BigInteger below =
        value.getDenominator().multiply(least.getDenominator()).multiply(extent.getNumerator());
    int dropped = Math.max(0, below.bitLength() - Long.SIZE);
    return above.shiftRight(dropped).doubleValue() / below.shiftRight(dropped).doubleValue();
  }
}
