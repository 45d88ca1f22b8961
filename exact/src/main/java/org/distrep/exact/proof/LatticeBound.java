package org.distrep.exact.proof;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Rationals;

/** The upper bound for one pair on the lattice of a region proof, rounded down. */
interface LatticeBound {
  /** Exceeds every measure on the lattice, in L2 and in the other norms. */
  BigInteger ENOUGH_SQUARED = BigInteger.ONE.shiftLeft(84);

  BigInteger ENOUGH = BigInteger.ONE.shiftLeft(42);

  /** Tells whether a vector is short, given its parts, which are not negative. */
  boolean isShort(long x, long y);

  /** Takes how long a step of the lattice is along each axis, in the pair's size. */
  static LatticeBound of(Distance upper, Vec step) {
    BigFraction longer = Rationals.max(step.x(), step.y());
    return switch (upper.norm()) {
      case L1 -> {
        long most = steps(upper, longer);
        yield (x, y) -> x + y <= most;
      }
      case L2 -> ofSquare(upper.measure().divide(longer.pow(2)));
      case LINF -> {
        long across = steps(upper, step.x());
        long up = steps(upper, step.y());
        yield (x, y) -> x <= across && y <= up;
      }
    };
  }

  private static long steps(Distance upper, BigFraction step) {
    return Rationals.floor(upper.measure().divide(step)).min(ENOUGH).longValue();
  }

  /** Compares x² + y² with a square, in 128 bits. */
  static LatticeBound ofSquare(BigFraction square) {
    BigInteger whole = Rationals.floor(square).min(ENOUGH_SQUARED);
    long high = whole.shiftRight(Long.SIZE).longValue();
    long low = whole.longValue();
    return (x, y) -> {
      long sumLow = x * x + y * y;
      long carry = Long.compareUnsigned(sumLow, x * x) < 0 ? 1 : 0;
      long sumHigh = Math.multiplyHigh(x, x) + Math.multiplyHigh(y, y) + carry;
      return sumHigh < high || (sumHigh == high && Long.compareUnsigned(sumLow, low) <= 0);
    };
  }
}
