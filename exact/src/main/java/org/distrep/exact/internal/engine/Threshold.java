package org.distrep.exact.internal.engine;

import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The distance that a decision asks of every pair.
 *
 * @param measure the length, or its square in L2
 * @param strict whether a pair must exceed it, and not only reach it
 */
public record Threshold(BigFraction measure, boolean strict) {
  /** Returns the threshold that the measure itself meets. */
  public static Threshold atLeast(BigFraction measure) {
    return new Threshold(measure, false);
  }

  /** Returns the threshold that only greater measures meet. */
  public static Threshold above(BigFraction measure) {
    return new Threshold(measure, true);
  }

  /** Tells whether a pair with the given measure is far enough apart. */
  public boolean isMetBy(BigFraction other) {
    int order = other.compareTo(measure);
    return order > 0 || (order == 0 && !strict);
  }
}
