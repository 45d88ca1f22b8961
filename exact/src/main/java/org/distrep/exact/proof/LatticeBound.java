package org.distrep.exact.proof;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Rationals;

/**
 * The upper bound on the lattice of a region proof: its square, rounded down.
 *
 * @param high the upper 64 bits of the square
 * @param low the lower 64 bits
 */
record LatticeBound(long high, long low) {
  /** Exceeds every squared distance on the lattice. */
  private static final BigInteger ENOUGH = BigInteger.ONE.shiftLeft(82);

  static LatticeBound of(BigFraction squaredLength) {
    BigInteger squared = Rationals.floor(squaredLength).min(ENOUGH);
    return new LatticeBound(squared.shiftRight(Long.SIZE).longValue(), squared.longValue());
  }

  /** Compares x² + y² with the square, in 128 bits. */
  boolean isShort(long x, long y) {
    long sumLow = x * x + y * y;
    long carry = Long.compareUnsigned(sumLow, x * x) < 0 ? 1 : 0;
    long sumHigh = Math.multiplyHigh(x, x) + Math.multiplyHigh(y, y) + carry;
    return sumHigh < high || (sumHigh == high && Long.compareUnsigned(sumLow, low) <= 0);
  }
}
