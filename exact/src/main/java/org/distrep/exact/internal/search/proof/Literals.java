package org.distrep.exact.internal.search.proof;

/** Packs the statement that a case holds, or that it fails, into an integer. */
public final class Literals {
  private Literals() {}

  public static int holds(int aCase) {
    return 2 * aCase;
  }

  public static int fails(int aCase) {
    return 2 * aCase + 1;
  }

  public static int negation(int literal) {
    return literal ^ 1;
  }

  public static int caseOf(int literal) {
    return literal >> 1;
  }

  public static boolean isPositive(int literal) {
    return (literal & 1) == 0;
  }
}
