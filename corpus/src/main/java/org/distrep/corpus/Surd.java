package org.distrep.corpus;

import java.math.BigInteger;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * An exact coordinate, a + b·√r for rationals a and b. Most are plain fractions; the paper's L2
 * points need the root, since they lie on a grid of irrational pitch.
 */
public final class Surd implements Comparable<Surd> {
  private static final Pattern WITH_ROOT =
      Pattern.compile("(?:(.+)(?=[+-]))?([+-]?)sqrt\\((.+)\\)");

  private final BigFraction rational;
  private final BigFraction coefficient;
  // Not a perfect square, unless the coefficient is zero.
  private final BigInteger radicand;

  private Surd(BigFraction rational, BigFraction coefficient, BigInteger radicand) {
    this.rational = Rationals.normalize(rational);
    this.coefficient = Rationals.normalize(coefficient);
    this.radicand = radicand;
  }

  /** Returns the given fraction. */
  public static Surd of(BigFraction value) {
    return new Surd(value, BigFraction.ZERO, BigInteger.ONE);
  }

  /**
   * Returns the square root of a fraction.
   *
   * @throws IllegalArgumentException if it is negative
   */
  public static Surd sqrt(BigFraction value) {
    if (value.signum() < 0) {
      throw new IllegalArgumentException("square root of " + Rationals.format(value));
    }
    BigInteger radicand = value.getNumerator().multiply(value.getDenominator());
    BigInteger root = Rationals.floorSqrt(radicand);
    BigFraction unit = BigFraction.of(BigInteger.ONE, value.getDenominator().abs());
    return root.multiply(root).equals(radicand)
        ? of(unit.multiply(root))
        : new Surd(BigFraction.ZERO, unit, radicand);
  }

  /**
   * Reads what {@link Rationals#parse} reads, and {@code sqrt(8/9)} or {@code 1/2+sqrt(8/9)}.
   *
   * @throws InputException for any other text
   */
  public static Surd parse(String text) {
    int root = text.indexOf("sqrt(");
    Matcher parts = WITH_ROOT.matcher(text);
    if (root < 0 || root != text.lastIndexOf("sqrt(") || !parts.matches()) {
      return of(Rationals.parse(text));
    }
    BigFraction square = Rationals.parse(parts.group(3));
    if (square.signum() < 0) {
      throw new InputException("a square root of a negative number is not a coordinate");
    }
    return sqrt(square)
        .multiply(BigFraction.of(parts.group(2).equals("-") ? -1 : 1))
        .add(parts.group(1) == null ? BigFraction.ZERO : Rationals.parse(parts.group(1)));
  }

  /** Returns the sum. */
  public Surd add(BigFraction term) {
    return term.isZero() ? this : new Surd(rational.add(term), coefficient, radicand);
  }

  /** Returns the product. */
  public Surd multiply(BigFraction factor) {
    return factor.isOne()
        ? this
        : new Surd(rational.multiply(factor), coefficient.multiply(factor), radicand);
  }

  /** Tells whether the value is a fraction. */
  public boolean isRational() {
    return coefficient.signum() == 0;
  }

  /**
   * Returns the value as a fraction.
   *
   * @throws ArithmeticException if it is irrational
   */
  public BigFraction toFraction() {
    if (!isRational()) {
      throw new ArithmeticException(this + " is irrational");
    }
    return rational;
  }

  /** Returns the value if it is rational, and else a fraction below it by less than 2^-bits. */
  public BigFraction roundDown(int bits) {
    return isRational() ? rational : toSum().roundDown(bits);
  }

  RootSum toSum() {
    return RootSum.of(rational, coefficient, radicand);
  }

  @Override
  public int compareTo(Surd other) {
    return isRational() && other.isRational()
        ? rational.compareTo(other.rational)
        : toSum().subtract(other.toSum()).signum();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Surd that
        && rational.equals(that.rational)
        && (radicand.equals(that.radicand)
            ? coefficient.equals(that.coefficient)
            : signedSquare().equals(that.signedSquare()));
  }

  @Override
  public int hashCode() {
    return Objects.hash(rational, signedSquare());
  }

  /** Returns the form that {@link #parse} reads. */
  @Override
  public String toString() {
    if (isRational()) {
      return Rationals.format(rational);
    }
    String lead = rational.signum() == 0 ? "" : Rationals.format(rational);
    String plus = lead.isEmpty() ? "" : "+";
    String sign = coefficient.signum() < 0 ? "-" : plus;
    return lead + sign + "sqrt(" + Rationals.format(signedSquare().abs()) + ")";
  }

  private BigFraction signedSquare() {
    return coefficient.multiply(coefficient.abs()).multiply(radicand);
  }
}
