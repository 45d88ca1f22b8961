package org.distrep.corpus;

import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A point with exact coordinates.
 *
 * @param x the horizontal coordinate
 * @param y the vertical coordinate
 */
public record Point(Surd x, Surd y) {
  /** Returns the point with the given rational coordinates. */
  public static Point of(BigFraction x, BigFraction y) {
    return new Point(Surd.of(x), Surd.of(y));
  }

  /** Returns the point with the given whole coordinates. */
  public static Point of(long x, long y) {
    return of(BigFraction.of(x), BigFraction.of(y));
  }

  /** Tells whether both coordinates are fractions. */
  public boolean isRational() {
    return x.isRational() && y.isRational();
  }

  @Override
  public String toString() {
    return "(" + shown(x) + ", " + shown(y) + ")";
  }

  private static String shown(Surd value) {
    return value.isRational() ? Rationals.formatDecimal(value.toFraction()) : value.toString();
  }
}
