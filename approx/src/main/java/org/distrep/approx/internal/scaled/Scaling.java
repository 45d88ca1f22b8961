package org.distrep.approx.internal.scaled;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.collection.CompressedAxis;
import org.distrep.approx.internal.collection.IndexSort;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Shape;
import org.distrep.corpus.Surd;

/**
 * The way from an instance to a {@link ScaledInstance}, and from places in that to exact points.
 *
 * <p>The unit is a power of ten, about a ten-millionth of a given distance, so that whole numbers
 * there are short decimals for the user. Gaps too long for doubles to span are cut out.
 */
public final class Scaling {
  /**
   * A bound on how much the distance of two places differs from that of the exact points behind
   * them, unless a cut lies between. Each of the four coordinates is off by less than two units.
   */
  public static final int MOST_ERROR = 8;

  private static final int DIGITS = 7;
  private static final int EXACT_BITS = 50;
  private static final long LONGEST_DISTANCE = 1_000_000_000;
  // Shifts are multiples of this, so that round numbers stay round.
  private static final BigInteger ROUND = BigInteger.valueOf(LONGEST_DISTANCE);

  private final class Ruler {
    private final Function<Rectangle, BigFraction> lowEdge;
    private final Function<Rectangle, BigFraction> highEdge;
    private final Function<Point, Surd> part;
    private final BigInteger origin;
    private final CompressedAxis axis;
    private final Intervals intervals;
    private final boolean cut;

    Ruler(
        Function<Rectangle, BigFraction> low,
        Function<Rectangle, BigFraction> high,
        Function<Point, Surd> part) {
      this.part = part;
      lowEdge = low;
      highEdge = high;
      int n = rectangles.size();
      BigInteger[] edges = new BigInteger[2 * n];
      Arrays.setAll(edges, e -> units((e % 2 == 0 ? low : high).apply(rectangles.get(e / 2))));
      BigInteger least = Arrays.stream(edges).reduce(BigInteger::min).orElseThrow();
      origin = least.subtract(least.mod(ROUND));
      Arrays.setAll(edges, e -> edges[e].subtract(origin));
      cut = Arrays.stream(edges).anyMatch(edge -> edge.bitLength() > EXACT_BITS);
      axis =
          !cut
              ? CompressedAxis.whole(
                  Arrays.stream(edges).mapToLong(BigInteger::longValue).toArray())
              : CompressedAxis.shortened(
                  edges,
                  IndexSort.ascending(edges),
                  Math.min(n * LONGEST_DISTANCE, (1L << EXACT_BITS) / n),
                  ROUND.intValue());
      intervals =
          new Intervals(
              n,
              r -> (double) axis.low(r),
              r -> (double) axis.high(r),
              r ->
                  (double)
                      axis.shorten(
                          anchors.isEmpty()
                              ? edges[2 * r].add(edges[2 * r + 1]).shiftRight(1)
                              : units(part.apply(anchors.get(r)).toFraction()).subtract(origin)));
    }

    /** Returns about where a coordinate within a rectangle lies in the scaled instance. */
    double place(int r, Surd coordinate) {
      return intervals.clamp(r, place(coordinate));
    }

    double place(Surd coordinate) {
      BigInteger units = units(coordinate.roundDown(unitsPerOne.getNumerator().bitLength()));
      return (double) axis.shorten(units.subtract(origin));
    }

    /** Returns an exact coordinate within a rectangle, for a place in the scaled instance. */
    BigFraction coordinate(int r, double place) {
      long whole = Math.round(place);
      if (whole <= axis.low(r)) {
        return lowEdge.apply(rectangles.get(r));
      } else if (whole >= axis.high(r)) {
        return highEdge.apply(rectangles.get(r));
      } else if (whole == (long) intervals.centre(r)) {
        return part.apply(home(r)).toFraction();
      }
      return BigFraction.of(
          axis.restore(whole).add(origin).multiply(unitsPerOne.getDenominator()),
          unitsPerOne.getNumerator());
    }
  }

  private final List<Rectangle> rectangles;
  private final List<Shape> shapes;
  private final List<Point> anchors;
  private final BigFraction unitsPerOne;
  private final Ruler across;
  private final Ruler up;
  private final ScaledInstance scaled;

  /**
   * Scales an instance that is not empty, finely enough for a positive distance. Any sizes are in
   * units of the least.
   */
  public Scaling(Instance instance, Distance scale) {
    this(instance, List.of(), scale);
  }

  /** Takes an anchor for each rectangle, to stand for its centre, or none. */
  public Scaling(Instance instance, List<Point> anchors, Distance scale) {
    this.anchors = anchors;
    rectangles = instance.rectangles();
    shapes = instance.shapes();
    BigFraction squared = scale.squared();
    int bits = squared.getNumerator().bitLength() - squared.getDenominator().bitLength();
    unitsPerOne = BigFraction.of(10).pow(DIGITS - (int) Math.round(bits * Math.log10(2) / 2));
    across = new Ruler(Rectangle::xmin, Rectangle::xmax, Point::x);
    up = new Ruler(Rectangle::ymin, Rectangle::ymax, Point::y);
    scaled =
        new ScaledInstance(
            across.intervals,
            up.intervals,
            Spacing.of(Metric.of(scale.norm()), instance.sizes()),
            Outline.of(shapes, across::place, up::place).stream()
                .map(outline -> new Locator(outline, 1))
                .toList());
  }

  public ScaledInstance scaled() {
    return scaled;
  }

  /** Returns where a point would rather be: on its anchor, or else on its rectangle's centre. */
  public Point home(int r) {
    return anchors.isEmpty() ? rectangles.get(r).centre() : anchors.get(r);
  }

  /** Returns movable points at about the places of some exact ones. */
  public PointConfiguration places(List<Point> points) {
    return new PointConfiguration(
        scaled, r -> across.place(r, points.get(r).x()), r -> up.place(r, points.get(r).y()));
  }

  /**
   * Returns a place as an exact point in its rectangle or shape. An edge or a centre is taken
   * exactly.
   */
  public Point point(PointConfiguration places, int r) {
    Point point = Point.of(across.coordinate(r, places.x(r)), up.coordinate(r, places.y(r)));
    return shapes.isEmpty() || shapes.get(r).contains(point)
        ? point
        : shapes.get(r).round(point, toUser(1));
  }

  public List<Point> points(PointConfiguration places) {
    return IntStream.range(0, rectangles.size()).mapToObj(r -> point(places, r)).toList();
  }

  /** Returns a distance in scaled units. */
  public double length(Distance distance) {
    return Math.sqrt(distance.times(unitsPerOne).squared().doubleValue());
  }

  /** Returns a length in the user's units. */
  public BigFraction toUser(long length) {
    return BigFraction.of(length).divide(unitsPerOne);
  }

  /** Tells whether a gap was cut out, so that places may be much further apart than they seem. */
  public boolean hasCuts() {
    return across.cut || up.cut;
  }

  /** Rounds towards zero, by less than a unit, and so keeps the order of coordinates. */
  private BigInteger units(BigFraction coordinate) {
    BigInteger dividend = coordinate.getNumerator().multiply(unitsPerOne.getNumerator());
    BigInteger divisor = coordinate.getDenominator().multiply(unitsPerOne.getDenominator());
    return Math.max(dividend.bitLength(), divisor.bitLength()) < Long.SIZE
        ? BigInteger.valueOf(dividend.longValue() / divisor.longValue())
        : dividend.divide(divisor);
  }
}
