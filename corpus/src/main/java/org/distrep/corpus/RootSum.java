package org.distrep.corpus;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A fraction plus rational multiples of square roots: what distances between {@link Surd}s are.
 *
 * <p>No root is rational, and none is a rational multiple of another. Such roots are linearly
 * independent over the rationals, so a sum that has one is not zero, and refining finds its sign.
 */
final class RootSum {
  private static final int FIRST_PRECISION = 64;

  private record Root(BigFraction coefficient, BigInteger radicand) {}

  private final BigFraction rational;
  private final List<Root> roots;

  private RootSum(BigFraction rational, List<Root> roots) {
    this.rational = rational;
    this.roots = roots;
  }

  static RootSum of(BigFraction rational) {
    return new RootSum(rational, List.of());
  }

  static RootSum of(BigFraction rational, BigFraction coefficient, BigInteger nonSquare) {
    return coefficient.signum() == 0
        ? of(rational)
        : new RootSum(rational, List.of(new Root(coefficient, nonSquare)));
  }

  RootSum add(RootSum other) {
    if (isRational() || other.isRational()) {
      return new RootSum(rational.add(other.rational), isRational() ? other.roots : roots);
    }
    List<Root> sum = new ArrayList<>(roots);
    other.roots.forEach(root -> merge(sum, root));
    return new RootSum(rational.add(other.rational), sum);
  }

  RootSum subtract(RootSum other) {
    return add(other.negate());
  }

  RootSum multiply(RootSum other) {
    RootSum product = of(rational.multiply(other.rational));
    for (Root b : other.roots) {
      product = product.add(of(BigFraction.ZERO, b.coefficient.multiply(rational), b.radicand));
    }
    for (Root a : roots) {
      BigFraction scaled = a.coefficient.multiply(other.rational);
      product = product.add(of(BigFraction.ZERO, scaled, a.radicand));
      for (Root b : other.roots) {
        product = product.add(product(a, b));
      }
    }
    return product;
  }

  RootSum abs() {
    return signum() < 0 ? negate() : this;
  }

  boolean isRational() {
    return roots.isEmpty();
  }

  int signum() {
    if (isRational()) {
      return rational.signum();
    }
    if (roots.size() == 1) {
      return signumWith(roots.get(0));
    }
    BigInteger error = BigInteger.valueOf(roots.size() + 1L);
    for (int bits = FIRST_PRECISION; ; bits *= 2) {
      BigInteger below = fixedPoint(bits);
      if (below.signum() >= 0 || below.add(error).signum() <= 0) {
        return below.signum() >= 0 ? 1 : -1;
      }
    }
  }

  /** Returns the value if it is rational, and else a fraction below it by less than 2^-bits. */
  BigFraction roundDown(int bits) {
    if (isRational()) {
      return rational;
    }
    int finer = bits + Integer.SIZE - Integer.numberOfLeadingZeros(roots.size());
    return BigFraction.of(fixedPoint(finer), BigInteger.ONE.shiftLeft(finer));
  }

  /** Returns ⌊value·2^bits⌋. */
  static BigInteger floorScaled(BigFraction value, int bits) {
    BigFraction normal = Rationals.normalize(value);
    return Rationals.floorDivide(normal.getNumerator().shiftLeft(bits), normal.getDenominator());
  }

  /** Returns ⌊coefficient·√nonSquare·2^bits⌋. */
  static BigInteger floorScaled(BigFraction coefficient, BigInteger nonSquare, int bits) {
    BigInteger square = coefficient.getNumerator().pow(2).multiply(nonSquare).shiftLeft(2 * bits);
    BigInteger root = Rationals.floorSqrt(square.divide(coefficient.getDenominator().pow(2)));
    return coefficient.signum() > 0 ? root : root.negate().subtract(BigInteger.ONE);
  }

  /** Of two terms with opposite signs, the one with the greater square wins. */
  private int signumWith(Root root) {
    int sign = root.coefficient.signum();
    if (rational.signum() != -sign) {
      return sign;
    }
    BigInteger ofRoot = root.coefficient.getNumerator().multiply(rational.getDenominator());
    BigInteger ofRational = rational.getNumerator().multiply(root.coefficient.getDenominator());
    return sign * ofRoot.pow(2).multiply(root.radicand).compareTo(ofRational.pow(2));
  }

  /** Each term is rounded down, by less than one unit. */
  private BigInteger fixedPoint(int bits) {
    BigInteger sum = floorScaled(rational, bits);
    for (Root root : roots) {
      sum = sum.add(floorScaled(root.coefficient, root.radicand, bits));
    }
    return sum;
  }

  private RootSum negate() {
    List<Root> negated = new ArrayList<>(roots.size());
    roots.forEach(root -> negated.add(new Root(root.coefficient.negate(), root.radicand)));
    return new RootSum(rational.negate(), negated);
  }

  private static RootSum product(Root a, Root b) {
    BigFraction coefficient = a.coefficient.multiply(b.coefficient);
    if (a.radicand.equals(b.radicand)) {
      return of(coefficient.multiply(a.radicand));
    }
    BigInteger radicand = a.radicand.multiply(b.radicand);
    BigInteger root = Rationals.floorSqrt(radicand);
    return root.multiply(root).equals(radicand)
        ? of(coefficient.multiply(root))
        : of(BigFraction.ZERO, coefficient, radicand);
  }

  private static void merge(List<Root> sum, Root added) {
    for (int i = 0; i < sum.size(); i++) {
      Root present = sum.get(i);
      // c·√s is (c·√(rs) / r)·√r, a rational multiple of √r just when √(rs) is rational.
      RootSum multiple =
          added.radicand.equals(present.radicand)
              ? of(added.coefficient)
              : product(
                  added,
                  new Root(BigFraction.of(BigInteger.ONE, present.radicand), present.radicand));
      if (multiple.isRational()) {
        BigFraction coefficient = present.coefficient.add(multiple.rational);
        sum.remove(i);
        if (coefficient.signum() != 0) {
          sum.add(new Root(coefficient, present.radicand));
        }
        return;
      }
    }
    sum.add(added);
  }
}
