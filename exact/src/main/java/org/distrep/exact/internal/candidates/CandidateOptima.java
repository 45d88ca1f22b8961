package org.distrep.exact.internal.candidates;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.Rationals;
import org.distrep.exact.internal.engine.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The values that an optimum can take in whole coordinates, never listed. In L∞ and on a line they
 * are (t − b)/k, for an upper edge t, a lower edge b and k &lt; n. In L1 they are fractions whose
 * denominator is the number of pairs on a cycle of constraints, at most 4n. With sizes, each pair
 * counts for its side.
 */
record CandidateOptima(BigInteger denominators, List<Edges> axes) {
  /**
   * The candidates on either side of a threshold.
   *
   * @param below the greatest that fails it, or 0
   * @param above the least that meets it, if any does
   */
  record Neighbours(BigFraction below, Optional<BigFraction> above) {}

  private record Edges(List<BigInteger> lower, List<BigInteger> upper) {}

  private static final int EDGES_PER_STEP = 64;

  /** The sorted edges along each axis, or nothing if any numerator can occur. */
  static CandidateOptima ofChains(List<EvenFrame.Box> boxes) {
    return new CandidateOptima(
        BigInteger.valueOf(boxes.size() - 1L),
        List.of(
            new Edges(sorted(boxes, EvenFrame.Box::xmin), sorted(boxes, EvenFrame.Box::xmax)),
            new Edges(sorted(boxes, EvenFrame.Box::ymin), sorted(boxes, EvenFrame.Box::ymax))));
  }

  static CandidateOptima ofCycles(BigInteger denominators) {
    return new CandidateOptima(denominators, List.of());
  }

  private static List<BigInteger> sorted(
      List<EvenFrame.Box> boxes, Function<EvenFrame.Box, BigInteger> edge) {
    return boxes.stream().map(edge).distinct().sorted().toList();
  }

  /** Returns the lengths next to a threshold, or null if the budget runs out. */
  @Nullable Neighbours around(Distance distance, boolean strict, Budget budget) {
    if (axes.isEmpty()) {
      return fareyNeighbours(distance.measure(), strict);
    }
    int most = denominators.intValueExact();
    TreeSet<BigFraction> below = new TreeSet<>(List.of(BigFraction.ZERO));
    TreeSet<BigFraction> above = new TreeSet<>();
    for (int k = 1; k <= most; k++) {
      if (!budget.spend(1 + most / EDGES_PER_STEP)) {
        return null;
      }
      BigInteger least = leastWhole(distance.times(BigFraction.of(k)), strict);
      for (BigInteger numerator : numeratorsAround(least)) {
        (numerator.compareTo(least) < 0 ? below : above)
            .add(BigFraction.of(numerator, BigInteger.valueOf(k)));
      }
    }
    return new Neighbours(below.last(), above.stream().findFirst());
  }

  /** Descends the Stern–Brocot tree, a whole run of equal turns at a time. */
  private Neighbours fareyNeighbours(BigFraction threshold, boolean strict) {
    // The numerator and the denominator of the bound below, and those of the bound above.
    BigInteger[][] ends = {{BigInteger.ZERO, BigInteger.ONE}, {BigInteger.ONE, BigInteger.ZERO}};
    for (int side = 0; ends[0][1].add(ends[1][1]).compareTo(denominators) <= 0; side ^= 1) {
      BigInteger[] moving = ends[side];
      BigInteger[] fixed = ends[side ^ 1];
      BigFraction gap = threshold.multiply(moving[1]).subtract(moving[0]).abs();
      BigFraction stride = threshold.multiply(fixed[1]).subtract(fixed[0]).abs();
      BigInteger turns =
          fixed[1].signum() == 0 ? null : denominators.subtract(moving[1]).divide(fixed[1]);
      if (!stride.isZero()) {
        // The threshold itself belongs below if it is strict, and else above.
        BigInteger fitting =
            strict == (side == 0)
                ? Rationals.floor(gap.divide(stride))
                : Rationals.floor(gap.divide(stride).negate()).not();
        turns = turns == null ? fitting : turns.min(fitting);
      }
      for (int k = 0; k < 2; k++) {
        moving[k] = moving[k].add(fixed[k].multiply(Objects.requireNonNull(turns)));
      }
    }
    return new Neighbours(
        BigFraction.of(ends[0][0], ends[0][1]),
        Optional.of(BigFraction.of(ends[1][0], ends[1][1])));
  }

  private static BigInteger leastWhole(Distance distance, boolean strict) {
    BigInteger floor = Rationals.floor(distance.measure());
    BigInteger whole = distance.norm().isSquared() ? floor.sqrt() : floor;
    boolean equal = Distance.ofLength(distance.norm(), BigFraction.of(whole)).equals(distance);
    return equal && !strict ? whole : whole.add(BigInteger.ONE);
  }

  /** Returns the greatest numerator below the given one, and the least that is not. */
  private List<BigInteger> numeratorsAround(BigInteger least) {

    BigInteger under = BigInteger.ZERO;
    BigInteger over = null;
    for (Edges edges : axes) {
      int next = 0;
      for (BigInteger lower : edges.lower) {
        BigInteger goal = lower.add(least);
        while (next < edges.upper.size() && edges.upper.get(next).compareTo(goal) < 0) {
          next++;
        }
        if (next > 0) {
          under = under.max(edges.upper.get(next - 1).subtract(lower));
        }
        if (next < edges.upper.size()) {
          BigInteger difference = edges.upper.get(next).subtract(lower);
          over = over == null ? difference : over.min(difference);
        }
      }
    }
    return over == null ? List.of(under) : List.of(under, over);
  }
}
