package org.distrep.corpus.internal.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Surd;

/** What follows from coordinates being degrees of longitude and latitude. */
public final class Globe {
  public static final BigFraction TURN = BigFraction.of(360);
  static final BigFraction HALF_TURN = BigFraction.of(180);

  // With a margin, since real data overshoots by rounding.
  private static final Rectangle ALL = Rectangle.of(-181, -91, 181, 91);
  // With room for boxes around points, and for shapes that run on past 180.
  private static final Rectangle SHIFTED = Rectangle.of(-200, -100, 560, 100);
  private static final BigFraction NEAR_THE_CUT = BigFraction.of(17_999, 100);
  // An edge is a straight line in RFC 7946, but one this wide is more often a short hop across.
  private static final BigFraction LEAP = BigFraction.of(300);

  private static final BigFraction NEARLY_ROUND = BigFraction.of(355);

  private Globe() {}

  /** Tells whether a region can be in degrees at all. */
  public static boolean mayHold(Rectangle region) {
    return SHIFTED.union(region).equals(SHIFTED);
  }

  /**
   * If a shape seems to lie across the antimeridian, returns its box as it runs on eastwards past
   * 180. It does if its parts leave a gap of over 180°, if it was cut in two there, or if an edge
   * leaps across.
   */
  public static Optional<Rectangle> acrossAntimeridian(FeatureGeometry shape, Rectangle box) {
    if (!isWide(box)) {
      return Optional.empty();
    }
    List<Rectangle> covered =
        new ArrayList<>(shape.paths().stream().flatMap(List::stream).toList());
    edges(shape).filter(edge -> edge.width().compareTo(LEAP) <= 0).forEach(covered::add);
    boolean leaps =
        edges(shape)
            .anyMatch(edge -> edge.width().compareTo(LEAP) > 0 && edge.width().compareTo(TURN) < 0);
    boolean cut =
        shape.paths().size() > 1
            && box.xmax().compareTo(NEAR_THE_CUT) > 0
            && box.xmin().negate().compareTo(NEAR_THE_CUT) > 0;
    BigFraction least = cut || leaps ? BigFraction.ZERO : HALF_TURN;
    return Optional.of(Meridian.clearest(covered))
        .filter(
            gap ->
                gap.severed() == 0 && !gap.holdsAntimeridian() && gap.width().compareTo(least) > 0)
        .map(gap -> new Rectangle(gap.east(), box.ymin(), gap.west().add(TURN), box.ymax()));
  }

  /** Tells whether a shape has an edge that would be shorter the other way round the globe. */
  public static boolean hasLongEdge(FeatureGeometry shape, Rectangle box) {
    return isWide(box)
        && edges(shape)
            .anyMatch(
                edge -> edge.width().compareTo(HALF_TURN) > 0 && edge.width().compareTo(LEAP) <= 0);
  }

  /** Says how much treating degrees as a plane stretches east–west distances, where it is worst. */
  public static Optional<String> distortion(Rectangle region) {
    BigFraction furthest =
        region.ymax().compareTo(region.ymin().negate()) >= 0 ? region.ymax() : region.ymin();
    double latitude = Math.max(-90, Math.min(90, furthest.doubleValue()));
    double percent = 100 * (1 - Math.cos(Math.toRadians(latitude)));
    return Optional.of(
            String.format(
                Locale.ROOT,
                "degrees are taken as a plane, though at latitude %.0f, the furthest from the equator, a degree of longitude is %.1f%% shorter than one of latitude",
                latitude,
                percent))
        .filter(any -> percent >= 0.05);
  }

  /** Returns a point with its longitude within ±180. */
  public static Point wrap(Point point) {
    boolean east = point.x().compareTo(Surd.of(HALF_TURN)) > 0;
    boolean west = point.x().compareTo(Surd.of(HALF_TURN.negate())) < 0;
    return east || west
        ? wrap(new Point(point.x().add(east ? TURN.negate() : TURN), point.y()))
        : point;
  }

  /** Returns the same place on the globe, at the longitude that is in a box or nearest to it. */
  public static Point unwrap(Point point, Rectangle box) {
    if (Surd.of(box.xmin()).compareTo(point.x()) <= 0
        && point.x().compareTo(Surd.of(box.xmax())) <= 0) {
      return point;
    }
    BigFraction away = box.centre().x().toFraction().subtract(point.x().roundDown(Long.SIZE));
    return new Point(
        point.x().add(TURN.multiply(Rationals.floor(away.add(HALF_TURN).divide(TURN)))), point.y());
  }

  /** Tells whether the two ends of a region are neighbours across the antimeridian. */
  public static boolean nearlyMeets(Rectangle region) {
    return isWide(region) && region.width().compareTo(NEARLY_ROUND) > 0;
  }

  private static boolean isWide(Rectangle box) {
    return ALL.union(box).equals(ALL) && box.width().compareTo(HALF_TURN) > 0;
  }

  private static Stream<Rectangle> edges(FeatureGeometry shape) {
    return shape.paths().stream()
        .filter(any -> !shape.type().equals("multipoint"))
        .flatMap(
            path ->
                IntStream.range(1, path.size()).mapToObj(i -> path.get(i).union(path.get(i - 1))));
  }
}
