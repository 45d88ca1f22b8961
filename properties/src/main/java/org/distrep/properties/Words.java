package org.distrep.properties;

import org.distrep.corpus.Distance;

/** How explanations write distances and ratios. */
final class Words {
  private static final int LONGEST_EXACT = 40;
  static final double GREATEST_RATIO = 1e6;

  private Words() {}

  static String of(Distance distance) {
    String exact = distance.toString();
    String decimal = distance.decimal().toString();
    if (exact.length() > LONGEST_EXACT) {
      return "about " + decimal;
    }
    return exact.equals(decimal) ? exact : exact + " (" + decimal + ")";
  }

  /** Returns a/b in floating point, for display and for steering, and never above a million. */
  static double ratio(Distance a, Distance b) {
    if (b.isZero()) {
      return a.isZero() ? 1 : GREATEST_RATIO;
    }
    return Math.min(GREATEST_RATIO, Math.sqrt(a.squared().divide(b.squared()).doubleValue()));
  }
}
