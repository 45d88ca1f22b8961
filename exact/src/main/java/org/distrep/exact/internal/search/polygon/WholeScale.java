package org.distrep.exact.internal.search.polygon;

import java.math.BigInteger;
import org.distrep.corpus.Rationals;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.search.frame.Frame;

/**
 * A frame and a threshold in 64-bit integers: exactly if they fit, and otherwise with the
 * rectangles rounded outward and the threshold down.
 */
final class WholeScale {
  /** Leaves room in a long for the sum of a few positions along a diagonal. */
  private static final int COORDINATE_BITS = 57;

  final long[] min;
  final long[] max;

  /** The least distance that meets the threshold. */
  final long distance;

  /**
   * To exceed p/q is to reach it plus a unit so small that no path or cycle, with its at most 8n +
   * 1 chords, adds up to 1/q of them.
   */
  WholeScale(Frame frame, Threshold threshold) {
    BigInteger units = BigInteger.valueOf(threshold.strict() ? 16L * frame.size : 1);
    BigInteger factor = threshold.measure().getDenominator().multiply(units);
    int shift = 0;
    if (frame.bits + factor.bitLength() <= COORDINATE_BITS) {
      long scaled = threshold.measure().getNumerator().multiply(units).longValueExact();
      distance = threshold.strict() ? scaled + 1 : scaled;
    } else {
      factor = BigInteger.ONE.shiftLeft(COORDINATE_BITS);
      shift = frame.bits;
      distance =
          Rationals.floor(threshold.measure().multiply(factor)).shiftRight(shift).longValueExact();
    }
    min = new long[2 * frame.size];
    max = new long[2 * frame.size];
    for (int k = 0; k < min.length; k++) {
      min[k] = frame.min[k].multiply(factor).shiftRight(shift).longValue();
      max[k] = -frame.max[k].multiply(factor).negate().shiftRight(shift).longValue();
    }
  }
}
