package org.distrep.exact.proof;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;

/** Adds up inequalities that each keep two points of a region proof apart along a direction. */
final class LatticeSum {
  static final long MAX_NORMAL = 1L << 18;

  /** Leaves room in a long for the sum of two coordinates. */
  static final long MAX_OFFSET = 900_000_000_000_000_000L;

  private final IntFunction<LatticePolygon> regions;
  // The total's coefficients for the x and the y of each point. A line is too short to overflow
  // them.
  private final Map<Integer, long[]> forces = new HashMap<>();
  private BigInteger offset = BigInteger.ZERO;

  LatticeSum(IntFunction<LatticePolygon> regions) {
    this.regions = regions;
  }

  /**
   * Adds that the second point less the first has a product above c with (a, b), since it is short
   * otherwise.
   */
  void add(int first, int second, LatticePolygon.Edge term, LatticeBound bound) {
    long a = term.a();
    long b = term.b();
    Rejection.unless(a != 0 || b != 0, "a normal is zero");
    for (long along : new long[] {-reach(first, second, -a, -b), term.c()}) {
      for (long aside : new long[] {-reach(first, second, b, -a), reach(first, second, -b, a)}) {
        Rejection.unless(
            bound.isShort(part(along, a, aside, -b), part(along, b, aside, a)),
            "the pair has room below its term");
      }
    }
    offset = offset.add(BigInteger.valueOf(term.c()));
    push(second, a, b);
    push(first, -a, -b);
  }

  /** Tells whether the total fails at all corners of the regions. */
  boolean isContradiction() {
    BigInteger shortfall = offset;
    for (Map.Entry<Integer, long[]> entry : forces.entrySet()) {
      long[] force = entry.getValue();
      BigInteger most =
          regions.apply(entry.getKey()).corners().stream()
              .map(
                  corner ->
                      dot(
                          force[0],
                          corner.x() + (force[0] > 0 ? 1 : 0),
                          force[1],
                          corner.y() + (force[1] > 0 ? 1 : 0)))
              .reduce(BigInteger::max)
              .orElseThrow();
      shortfall = shortfall.subtract(most);
    }
    return shortfall.signum() >= 0;
  }

  private long reach(int first, int second, long a, long b) {
    return regions.apply(second).support(a, b) + regions.apply(first).support(-a, -b);
  }

  private void push(int point, long a, long b) {
    long[] force = forces.computeIfAbsent(point, any -> new long[2]);
    force[0] += a;
    force[1] += b;
  }

  /** Returns the size, rounded up, of one coordinate of the vector that has two given products. */
  private static long part(long along, long a, long aside, long b) {
    return dot(along, a, aside, b).abs().divide(BigInteger.valueOf(a * a + b * b)).longValueExact()
        + 1;
  }

  private static BigInteger dot(long x, long a, long y, long b) {
    return BigInteger.valueOf(x)
        .multiply(BigInteger.valueOf(a))
        .add(BigInteger.valueOf(y).multiply(BigInteger.valueOf(b)));
  }
}
