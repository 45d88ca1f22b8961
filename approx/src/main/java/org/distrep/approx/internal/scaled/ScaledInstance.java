package org.distrep.approx.internal.scaled;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.collection.CompressedAxis;
import org.distrep.approx.internal.collection.IndexSort;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Surd;

/**
 * The instance in doubles, for heuristics whose results are then confirmed exactly.
 *
 * <p>The unit is a power of ten, about a ten-millionth of a given distance, so that whole numbers
 * here are short decimals for the user. Gaps too long for doubles to span are cut out.
 */
public final class ScaledInstance {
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

  /** The rectangles' shadows on one axis. */
  public final class Intervals {
    private final Function<Rectangle, BigFraction> lowEdge;
    private final Function<Rectangle, BigFraction> highEdge;
    private final BigInteger origin;
    private final CompressedAxis axis;
    // The low edge, the high edge and the centre of each rectangle in turn, which are read
    // together.
    private final double[] places;
    private final boolean cut;

    private Intervals(Function<Rectangle, BigFraction> low, Function<Rectangle, BigFraction> high) {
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
      places = new double[3 * n];
      for (int r = 0; r < n; r++) {
        places[3 * r] = (double) axis.low(r);
        places[3 * r + 1] = (double) axis.high(r);
        places[3 * r + 2] =
            (double)
                (cut
                    ? axis.shorten(edges[2 * r].add(edges[2 * r + 1]).shiftRight(1))
                    : (axis.low(r) + axis.high(r)) >> 1);
      }
    }

    public double low(int r) {
      return places[3 * r];
    }

    public double high(int r) {
      return places[3 * r + 1];
    }

    public double centre(int r) {
      return places[3 * r + 2];
    }

    public double length(int r) {
      return high(r) - low(r);
    }

    public double clamp(int r, double place) {
      // Math.min and Math.max are slower, since they care for NaN and −0.
      return place < low(r) ? low(r) : place > high(r) ? high(r) : place;
    }

    /** Returns a direction of movement, or zero if the rectangle's edge is in the way. */
    public double unlessBlocked(int r, double place, double direction) {
      return place == (direction < 0 ? low(r) : high(r)) ? 0 : direction;
    }

    /** Returns about where a coordinate within a rectangle lies in the scaled instance. */
    public double place(int r, Surd coordinate) {
      BigInteger units = units(coordinate.roundDown(unitsPerOne.getNumerator().bitLength()));
      return clamp(r, (double) axis.shorten(units.subtract(origin)));
    }

    /** Returns an exact coordinate within a rectangle, for a place in the scaled instance. */
    BigFraction coordinate(int r, double place) {
      long whole = Math.round(place);
      if (whole == (long) centre(r) && axis.low(r) < whole && whole < axis.high(r)) {
        return lowEdge.apply(rectangles.get(r)).add(highEdge.apply(rectangles.get(r))).divide(2);
      }
      if (whole <= axis.low(r)) {
        return lowEdge.apply(rectangles.get(r));
      }
      if (whole >= axis.high(r)) {
        return highEdge.apply(rectangles.get(r));
      }
      return BigFraction.of(
          axis.restore(whole).add(origin).multiply(unitsPerOne.getDenominator()),
          unitsPerOne.getNumerator());
    }
  }

  private final List<Rectangle> rectangles;
  private final BigFraction unitsPerOne;
  private final Metric metric;
  private final Intervals across;
  private final Intervals up;

  /** Scales an instance that is not empty, finely enough for a positive distance. */
  public ScaledInstance(Instance instance, Distance scale) {
    rectangles = instance.rectangles();
    metric = Metric.of(scale.norm());
    BigFraction squared = scale.squared();
    int bits = squared.getNumerator().bitLength() - squared.getDenominator().bitLength();
    unitsPerOne = BigFraction.of(10).pow(DIGITS - (int) Math.round(bits * Math.log10(2) / 2));
    across = new Intervals(Rectangle::xmin, Rectangle::xmax);
    up = new Intervals(Rectangle::ymin, Rectangle::ymax);
  }

  public int size() {
    return rectangles.size();
  }

  public Metric metric() {
    return metric;
  }

  public Intervals across() {
    return across;
  }

  public Intervals up() {
    return up;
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
    return coordinate
        .getNumerator()
        .multiply(unitsPerOne.getNumerator())
        .divide(coordinate.getDenominator().multiply(unitsPerOne.getDenominator()));
  }
}
