package org.distrep.corpus;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A fraction plus rational multiples of square roots: what distances between {@link Surd}s are. It
 * is held over one denominator and never reduced, since most are only asked for their sign.
 *
 * <p>No root is rational, and none is a rational multiple of another. Such roots are linearly
 * independent over the rationals, so a sum that has one is not zero, and refining finds its sign.
 */
final class RootSum {
  private static final int FIRST_PRECISION = 64;

  private record Root(BigInteger coefficient, BigInteger radicand) {}

  private final BigInteger whole;
  private final List<Root> roots;
  private final BigInteger denominator;

  private RootSum(BigInteger whole, List<Root> roots, BigInteger positiveDenominator) {
    this.whole = whole;
    this.roots = roots;
    this.denominator = positiveDenominator;
  }

  /** Takes a fraction with a positive denominator, as the next method does. */
  static RootSum of(BigFraction rational) {
    return new RootSum(rational.getNumerator(), List.of(), rational.getDenominator());
  }

  static RootSum of(BigFraction rational, BigFraction coefficient, BigInteger nonSquare) {
    if (coefficient.isZero()) {
      return of(rational);
    }
    List<Root> root = List.of(new Root(coefficient.getNumerator(), nonSquare));
    RootSum irrational = new RootSum(BigInteger.ZERO, root, coefficient.getDenominator());
    return rational.isZero() ? irrational : irrational.add(of(rational));
  }

  RootSum add(RootSum other) {
    if (!denominator.equals(other.denominator)) {
      BigInteger common = denominator.multiply(other.denominator);
      return times(other.denominator, common).add(other.times(denominator, common));
    } else if (isRational() || other.isRational()) {
      return new RootSum(whole.add(other.whole), isRational() ? other.roots : roots, denominator);
    }
    List<Root> sum = new ArrayList<>(roots);
    for (Root root : other.roots) {
      merge(sum, root);
    }
    return new RootSum(whole.add(other.whole), sum, denominator);
  }

  RootSum subtract(RootSum other) {
    return add(other.negate());
  }

  RootSum square() {
    BigInteger rational = whole.multiply(whole);
    List<Root> terms = new ArrayList<>(0);
    for (int i = 0; i < roots.size(); i++) {
      Root a = roots.get(i);
      BigInteger twice = a.coefficient.shiftLeft(1);
      rational = rational.add(a.coefficient.multiply(a.coefficient).multiply(a.radicand));
      merge(terms, new Root(twice.multiply(whole), a.radicand));
      for (Root b : roots.subList(0, i)) {
        merge(terms, new Root(twice.multiply(b.coefficient), a.radicand.multiply(b.radicand)));
      }
    }
    return new RootSum(rational, terms, denominator.multiply(denominator));
  }

  RootSum abs() {
    return signum() < 0 ? negate() : this;
  }

  boolean isRational() {
    return roots.isEmpty();
  }

  int signum() {
    if (isRational()) {
      return whole.signum();
    } else if (roots.size() == 1) {
      return signumWith(roots.get(0));
    }
    BigInteger error = BigInteger.valueOf(roots.size());
    for (int bits = FIRST_PRECISION; ; bits *= 2) {
      BigInteger below = numeratorBelow(bits);
      if (below.signum() >= 0 || below.add(error).signum() <= 0) {
        return below.signum() >= 0 ? 1 : -1;
      }
    }
  }

  /** Returns the value if it is rational, and else a fraction below it by less than 2^-bits. */
  BigFraction roundDown(int bits) {
    if (isRational()) {
      return BigFraction.of(whole, denominator);
    }
    int finer = bits + Integer.SIZE - Integer.numberOfLeadingZeros(roots.size());
    return BigFraction.of(fixedPoint(finer), BigInteger.ONE.shiftLeft(finer));
  }

  /** Returns an integer below value·2^bits by less than one more than the number of roots. */
  BigInteger fixedPoint(int bits) {
    return Rationals.floorDivide(numeratorBelow(bits), denominator);
  }

  /** Each root is rounded down, by less than one unit. */
  private BigInteger numeratorBelow(int bits) {
    BigInteger sum = whole.shiftLeft(bits);
    for (Root root : roots) {
      BigInteger size =
          Rationals.floorSqrt(
              root.coefficient
                  .multiply(root.coefficient)
                  .multiply(root.radicand)
                  .shiftLeft(2 * bits));
      sum =
          root.coefficient.signum() > 0
              ? sum.add(size)
              : sum.subtract(size).subtract(BigInteger.ONE);
    }
    return sum;
  }

  /** Of two terms with opposite signs, the one with the greater square wins. */
  private int signumWith(Root root) {
    int sign = root.coefficient.signum();
    return whole.signum() != -sign
        ? sign
        : sign
            * root.coefficient
                .multiply(root.coefficient)
                .multiply(root.radicand)
                .compareTo(whole.multiply(whole));
  }

  private RootSum negate() {
    return isRational()
        ? new RootSum(whole.negate(), roots, denominator)
        : times(BigInteger.ONE.negate(), denominator);
  }

  private RootSum times(BigInteger factor, BigInteger newDenominator) {
    List<Root> scaled = isRational() ? roots : new ArrayList<>(roots.size());
    for (Root root : roots) {
      scaled.add(new Root(root.coefficient.multiply(factor), root.radicand));
    }
    return new RootSum(whole.multiply(factor), scaled, newDenominator);
  }

  private static void merge(List<Root> sum, Root added) {
    Root merged = added;
    for (int i = 0; i < sum.size(); i++) {
      Root both = sumOf(sum.get(i), added);
      if (both != null) {
        sum.remove(i);
        merged = both;
        break;
      }
    }
    if (merged.coefficient.signum() != 0) {
      sum.add(merged);
    }
  }

  /**
   * Two roots are multiples of each other just when their radicands are squares times their gcd.
   */
  private static @Nullable Root sumOf(Root a, Root b) {
    if (a.radicand.equals(b.radicand)) {
      return new Root(a.coefficient.add(b.coefficient), a.radicand);
    }
    BigInteger common = a.radicand.gcd(b.radicand);
    BigInteger first = Rationals.floorSqrt(a.radicand.divide(common));
    BigInteger second = Rationals.floorSqrt(b.radicand.divide(common));
    return first.pow(2).multiply(common).equals(a.radicand)
            && second.pow(2).multiply(common).equals(b.radicand)
        ? new Root(a.coefficient.multiply(first).add(b.coefficient.multiply(second)), common)
        : null;
  }
}
