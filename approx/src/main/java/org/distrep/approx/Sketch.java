package org.distrep.approx;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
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
final class Sketch {
  private static final int DIGITS = 7;
  private static final int EXACT_BITS = 50;
  private static final long LONGEST_DISTANCE = 1_000_000_000;
  // Shifts are multiples of this, so that round numbers stay round.
  private static final BigInteger ROUND = BigInteger.valueOf(LONGEST_DISTANCE);

  /** The rectangles' shadows on one axis. */
  final class Side {
    private final Function<Rectangle, BigFraction> lowEdge;
    private final Function<Rectangle, BigFraction> highEdge;
    private final BigInteger origin;
    private final Axis axis;

    private Side(Function<Rectangle, BigFraction> low, Function<Rectangle, BigFraction> high) {
      lowEdge = low;
      highEdge = high;
      int n = rectangles.size();
      BigInteger[] edges = new BigInteger[2 * n];
      Arrays.setAll(edges, e -> units((e % 2 == 0 ? low : high).apply(rectangles.get(e / 2))));
      BigInteger least = Arrays.stream(edges).reduce(BigInteger::min).orElseThrow();
      origin = least.subtract(least.mod(ROUND));
      Arrays.setAll(edges, e -> edges[e].subtract(origin));
      axis =
          Arrays.stream(edges).allMatch(edge -> edge.bitLength() <= EXACT_BITS)
              ? Axis.whole(Arrays.stream(edges).mapToLong(BigInteger::longValue).toArray())
              : Axis.shortened(
                  edges,
                  Ranking.ascending(edges),
                  Math.min(n * LONGEST_DISTANCE, (1L << EXACT_BITS) / n),
                  ROUND.intValue());
    }

    double low(int r) {
      return (double) axis.low(r);
    }

    double high(int r) {
      return (double) axis.high(r);
    }

    double centre(int r) {
      return (low(r) + high(r)) / 2;
    }

    double length(int r) {
      return high(r) - low(r);
    }

    double clamp(int r, double place) {
      return Math.max(low(r), Math.min(high(r), place));
    }

    /** Returns a direction of movement, or zero if the rectangle's edge is in the way. */
    double unlessBlocked(int r, double place, double direction) {
      return place == (direction < 0 ? low(r) : high(r)) ? 0 : direction;
    }

    /**
     * Rounds a place to a multiple of a unit in the user's coordinates, unless it is on an edge.
     */
    double round(int r, double place, double unit) {
      boolean onEdge = place == low(r) || place == high(r);
      return onEdge ? place : Math.rint(place / unit) * unit;
    }

    /** Returns about where a coordinate within a rectangle lies in the sketch. */
    double place(int r, Surd coordinate) {
      BigInteger units = units(coordinate.roundDown(unitsPerOne.getNumerator().bitLength()));
      return clamp(r, (double) axis.shorten(units.subtract(origin)));
    }

    /** Returns an exact coordinate within a rectangle, for a place in the sketch. */
    BigFraction coordinate(int r, double place) {
      long whole = Math.round(place);
      if (whole <= axis.low(r)) {
        return lowEdge.apply(rectangles.get(r));
      }
      if (whole >= axis.high(r)) {
        return highEdge.apply(rectangles.get(r));
      }
      return BigFraction.of(axis.restore(whole).add(origin)).divide(unitsPerOne);
    }
  }

  private final List<Rectangle> rectangles;
  private final BigFraction unitsPerOne;
  private final NormRules rules;
  private final Side across;
  private final Side up;

  /** Sketches an instance that is not empty, finely enough for a positive distance. */
  Sketch(Instance instance, Distance scale) {
    rectangles = instance.rectangles();
    rules = NormRules.of(scale.norm());
    BigFraction squared = scale.squared();
    int bits = squared.getNumerator().bitLength() - squared.getDenominator().bitLength();
    unitsPerOne = BigFraction.of(10).pow(DIGITS - (int) Math.round(bits * Math.log10(2) / 2));
    across = new Side(Rectangle::xmin, Rectangle::xmax);
    up = new Side(Rectangle::ymin, Rectangle::ymax);
  }

  int size() {
    return rectangles.size();
  }

  NormRules rules() {
    return rules;
  }

  Side across() {
    return across;
  }

  Side up() {
    return up;
  }

  /** Returns a distance in the sketch's units. */
  double length(Distance distance) {
    return Math.sqrt(distance.times(unitsPerOne).squared().doubleValue());
  }

  /** Rounds towards zero, by less than a unit, and so keeps the order of coordinates. */
  private BigInteger units(BigFraction coordinate) {
    return coordinate
        .getNumerator()
        .multiply(unitsPerOne.getNumerator())
        .divide(coordinate.getDenominator().multiply(unitsPerOne.getDenominator()));
  }
}
