package org.distrep.approx.internal.search;

import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The state of a search: a δ at which Placement succeeds, and a greater one at which it fails.
 *
 * <p>Success is not monotone, so nothing is known outside the two, or between them. But successes
 * form intervals that are closed on the right, so a critical value lies in [low, high). All values
 * are measures in the even frame: lengths, or their squares in L2.
 */
final class SearchInterval {
  private final Probe probe;
  private BigFraction low;
  private BigFraction high;
  private boolean closed;

  /** Takes the measures of the latest success and of a failure above it. */
  SearchInterval(Probe probe, BigFraction low, BigFraction high) {
    this.probe = probe;
    this.low = low;
    this.high = high;
    closed = probe.wasCritical();
  }

  BigFraction low() {
    return low;
  }

  BigFraction high() {
    return high;
  }

  /** Tells whether the low end is critical. */
  boolean isClosed() {
    return closed;
  }

  /**
   * Tells whether the critical value sought is at least the given one. Placement runs only if that
   * is still open, and the bracket then shrinks to agree with the answer.
   */
  boolean reaches(BigFraction measure) {
    if (!closed && low.compareTo(measure) < 0 && measure.compareTo(high) < 0) {
      if (probe.succeeds(measure)) {
        low = measure;
        closed = probe.wasCritical();
      } else {
        high = measure;
      }
    }
    return measure.compareTo(low) <= 0;
  }
}
