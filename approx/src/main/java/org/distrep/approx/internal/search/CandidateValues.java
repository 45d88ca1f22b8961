package org.distrep.approx.internal.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.grid.Coordinate;
import org.distrep.approx.internal.grid.EvenRectangles;
import org.distrep.corpus.Rationals;

/**
 * The positive values (t − b)/k, for a high edge t and a low edge b on one axis and 1 ≤ k ≤ n.
 * Neither they nor the differences t − b are listed: each query sweeps the sorted edges.
 */
final class CandidateValues {
  /** The distinct low and high edges on one axis, ascending. */
  private record Edges(List<BigInteger> lows, List<BigInteger> highs) {
    Edges(EvenRectangles boxes, Coordinate low, Coordinate high) {
      this(sorted(boxes, low), sorted(boxes, high));
    }

    private static List<BigInteger> sorted(EvenRectangles boxes, Coordinate side) {
      return boxes.all().stream().map(side::of).distinct().sorted().toList();
    }

    BigInteger span() {
      return highs.get(highs.size() - 1).subtract(lows.get(0));
    }

    /** Returns the least difference t − b above a bound. */
    Optional<BigInteger> leastAbove(BigInteger bound) {
      BigInteger least = null;
      int t = 0;
      for (BigInteger b : lows) {
        BigInteger limit = b.add(bound);
        while (t < highs.size() && highs.get(t).compareTo(limit) <= 0) {
          t++;
        }
        if (t == highs.size()) {
          break;
        }
        BigInteger difference = highs.get(t).subtract(b);
        least = least == null ? difference : least.min(difference);
      }
      return Optional.ofNullable(least);
    }
  }

  private final List<Edges> axes;
  private final int mostParts;

  /** Takes rectangles that are not all the same point. */
  CandidateValues(EvenRectangles boxes) {
    axes =
        List.of(
            new Edges(boxes, Coordinate.LEFT, Coordinate.RIGHT),
            new Edges(boxes, Coordinate.BOTTOM, Coordinate.TOP));
    mostParts = boxes.size();
  }

  BigFraction least() {
    return leastAbove(BigFraction.ZERO);
  }

  BigFraction greatest() {
    return BigFraction.of(axes.get(0).span().max(axes.get(1).span()));
  }

  /**
   * Returns a candidate strictly between two others, if there is one. It is the first beyond their
   * middle, or failing that beyond the middle of the lower half, and so on.
   */
  Optional<BigFraction> between(BigFraction low, BigFraction high) {
    BigFraction next = leastAbove(middle(low, high));
    if (next.compareTo(high) < 0) {
      return Optional.of(next);
    }
    BigFraction first = leastAbove(low);
    if (first.compareTo(high) >= 0) {
      return Optional.empty();
    }
    for (BigFraction limit = middle(low, high); next.compareTo(high) >= 0; ) {
      limit = middle(low, limit);
      next = limit.compareTo(first) < 0 ? first : leastAbove(limit);
    }
    return Optional.of(next);
  }

  /** Returns the least candidate above a bound that is below the greatest. */
  private BigFraction leastAbove(BigFraction bound) {
    List<BigFraction> found = new ArrayList<>();
    for (Edges edges : axes) {
      for (int k = 1; k <= mostParts; k++) {
        Optional<BigInteger> difference = edges.leastAbove(Rationals.floor(bound.multiply(k)));
        if (difference.isEmpty()) {
          break;
        }
        found.add(BigFraction.of(difference.get(), BigInteger.valueOf(k)));
      }
    }
    return Collections.min(found);
  }

  /** Halves the number of binary orders of magnitude while there are several, then the length. */
  private static BigFraction middle(BigFraction low, BigFraction high) {
    int orders = Rationals.floor(high.divide(low)).bitLength();
    return orders > 2
        ? low.multiply(BigInteger.ONE.shiftLeft(orders / 2))
        : low.add(high).divide(2);
  }
}
