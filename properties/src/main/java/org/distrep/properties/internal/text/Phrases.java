package org.distrep.properties.internal.text;

import org.distrep.corpus.Distance;

/** Exact values for people, each with a decimal beside it. */
public final class Phrases {
  private static final int LONGEST_EXACT = 40;

  private Phrases() {}

  /** Writes a distance in full, however long. */
  public static String exact(Distance distance) {
    return beside(distance.toString(), distance.decimal().toString());
  }

  /** Writes a distance for the middle of a sentence, where a long fraction would be in the way. */
  public static String brief(Distance distance) {
    return distance.toString().length() > LONGEST_EXACT
        ? "about " + distance.decimal()
        : exact(distance);
  }

  public static String beside(String exact, String decimal) {
    return exact.equals(decimal) ? exact : exact + " (" + decimal + ")";
  }
}
