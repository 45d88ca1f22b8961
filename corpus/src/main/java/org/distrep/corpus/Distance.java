package org.distrep.corpus;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * An exact distance in one norm. The type keeps a length from being mistaken for its square.
 *
 * @param norm the norm in which it is measured
 * @param measure the length in L1 and L∞, and the squared length in L2; never negative
 */
public record Distance(Norm norm, BigFraction measure) implements Comparable<Distance> {
  private static final MathContext WORKING = new MathContext(30);
  private static final MathContext SHOWN = new MathContext(10);
  private static final int ROUND_DIGITS = 7;

  /** Refuses a negative measure with {@link IllegalArgumentException}. */
  public Distance {
    if (measure.signum() < 0) {
      throw new IllegalArgumentException("negative distance " + Rationals.format(measure));
    }
    measure = Rationals.normalize(measure);
  }

  /** Returns the distance of the given length, which is not squared in any norm. */
  public static Distance ofLength(Norm norm, BigFraction length) {
    return new Distance(norm, BigFraction.ONE).times(length);
  }

  /** Returns the distance between a point and itself. */
  public static Distance zero(Norm norm) {
    return new Distance(norm, BigFraction.ZERO);
  }

  /** Returns the squared length, in any norm. */
  public BigFraction squared() {
    return norm.isSquared() ? measure : measure.pow(2);
  }

  /**
   * Returns the distance that is {@code factor} times as long.
   *
   * @throws IllegalArgumentException if the factor is negative
   */
  public Distance times(BigFraction factor) {
    if (factor.signum() < 0) {
      throw new IllegalArgumentException("negative factor " + Rationals.format(factor));
    }
    return factor.isOne()
        ? this
        : new Distance(norm, measure.multiply(norm.isSquared() ? factor.pow(2) : factor));
  }

  /** Tells whether the length is zero. */
  public boolean isZero() {
    return measure.signum() == 0;
  }

  /**
   * Returns the length to ten significant digits, for display. A length just short of a round
   * number is rounded down, so that it does not seem to reach it.
   */
  public BigDecimal decimal() {
    BigDecimal value = Rationals.round(measure, WORKING);
    BigDecimal length = norm.isSquared() ? value.sqrt(WORKING) : value;
    BigDecimal shown = length.round(SHOWN).stripTrailingZeros();
    if (shown.precision() <= ROUND_DIGITS && Rationals.of(shown).pow(2).compareTo(squared()) > 0) {
      shown =
          shown
              .subtract(shown.movePointLeft(2 * SHOWN.getPrecision()))
              .round(new MathContext(SHOWN.getPrecision(), RoundingMode.DOWN));
    }
    boolean shortInteger = shown.scale() < 0 && shown.precision() - shown.scale() <= 10;
    return shortInteger ? shown.setScale(0) : shown;
  }

  /**
   * Orders by length.
   *
   * @throws IllegalArgumentException if the norms differ
   */
  @Override
  public int compareTo(Distance other) {
    if (norm != other.norm) {
      throw new IllegalArgumentException("compared " + norm + " with " + other.norm);
    }
    return measure.compareTo(other.measure);
  }

  /** Returns the exact length: {@code 4/3} or {@code sqrt(8/9)}. */
  @Override
  public String toString() {
    return norm.isSquared() ? Surd.sqrt(measure).toString() : Rationals.format(measure);
  }
}
