package org.distrep.exact.internal.search.proof;

/**
 * The inequalities that a case implies for the difference of its two points. A <em>term</em> is one
 * of them and a case, packed into an integer.
 */
public enum Inequality {
  /** It is beyond the chord of the cone. */
  CHORD(0),
  /** It is not clockwise of the first ray. */
  FROM(1),
  /** It is not counterclockwise of the second ray. */
  TO(3);

  private final int quarterTurns;

  Inequality(int quarterTurns) {
    this.quarterTurns = quarterTurns;
  }

  public int of(int aCase) {
    return 4 * aCase + quarterTurns;
  }

  public static int caseOf(int term) {
    return term >> 2;
  }

  /** Returns the turn from the chord's normal to the term's, for a ray through the middle. */
  public static int quarterTurnsOf(int term) {
    return term & 3;
  }

  public static boolean isChord(int term) {
    return quarterTurnsOf(term) == CHORD.quarterTurns;
  }

  /** Returns the word for a term's kind in a certificate. */
  static String nameOf(int term) {
    if (isChord(term)) {
      return "chord";
    }
    return quarterTurnsOf(term) == FROM.quarterTurns ? "from" : "to";
  }
}
