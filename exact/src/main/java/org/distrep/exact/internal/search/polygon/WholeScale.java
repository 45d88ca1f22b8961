package org.distrep.exact.internal.search.polygon;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Rationals;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;

/**
 * A frame and a threshold in 64-bit integers: exactly if they fit, and otherwise with the
 * rectangles rounded outward and the threshold down.
 */
final class WholeScale {
  /** Leaves room in a long for the sum of a few positions along a diagonal. */
  private static final int COORDINATE_BITS = 57;

  /** Exceeds every difference of positions, and so stands for any greater length. */
  private static final BigInteger UNREACHABLE = BigInteger.ONE.shiftLeft(COORDINATE_BITS + 2);

  final long[] min;
  final long[] max;

  /** For each pair in turn, the least lengths along u and along v that meet the threshold. */
  final long[] lengths;

  /**
   * To exceed p/q is to reach it plus a unit so small that no path or cycle, with its at most 8n +
   * 1 chords, adds up to 1/q of them.
   */
  WholeScale(Frame frame, Pairs pairs, Threshold threshold) {
    BigFraction perPart = Rationals.normalize(threshold.measure().divide(frame.wholeSizes.parts()));
    BigInteger exact =
        perPart
            .getDenominator()
            .multiply(BigInteger.valueOf(threshold.strict() ? 16L * frame.size : 1));
    boolean fits = frame.bits + exact.bitLength() <= COORDINATE_BITS;
    BigInteger factor = fits ? exact : BigInteger.ONE.shiftLeft(COORDINATE_BITS);
    int shift = fits ? 0 : frame.bits;
    BigInteger dividend = perPart.getNumerator().multiply(factor);
    Map<BigInteger, Long> bySize = new HashMap<>();
    lengths = new long[2 * pairs.count];
    Arrays.setAll(
        lengths,
        k ->
            bySize.computeIfAbsent(
                frame.wholeSizes.across(pairs.first[k / 2], pairs.second[k / 2], k),
                parts ->
                    dividend
                            .multiply(parts)
                            .divide(perPart.getDenominator())
                            .shiftRight(shift)
                            .min(UNREACHABLE)
                            .longValue()
                        + (fits && threshold.strict() ? 1 : 0)));
    min = new long[2 * frame.size];
    max = new long[2 * frame.size];
    for (int k = 0; k < min.length; k++) {
      min[k] = frame.min[k].multiply(factor).shiftRight(shift).longValue();
      max[k] = -frame.max[k].multiply(factor).negate().shiftRight(shift).longValue();
    }
  }
}
