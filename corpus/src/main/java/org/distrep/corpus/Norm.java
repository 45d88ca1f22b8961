package org.distrep.corpus;

import java.math.BigInteger;
import java.util.Locale;
import org.apache.commons.numbers.fraction.BigFraction;

/** A way to measure distance in the plane. */
public enum Norm {
  /** The sum of the differences in x and y. */
  L1,
  /** The Euclidean distance. Its measure is its square, which stays rational. */
  L2,
  /** The greater of the differences in x and y. */
  LINF;

  /**
   * Returns the norm with the given {@link #id}, in any letter case.
   *
   * @throws InputException if there is none
   */
  public static Norm parse(String id) {
    for (Norm norm : values()) {
      if (norm.id().equalsIgnoreCase(id)) {
        return norm;
      }
    }
    throw new InputException("\"" + id + "\" is not a norm: use l1, l2 or linf");
  }

  /** Returns {@code l1}, {@code l2} or {@code linf}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Tells whether distances in this norm are held as their squares. */
  public boolean isSquared() {
    return this == L2;
  }

  /** Returns the length of the vector (dx, dy). */
  public Distance length(BigFraction dx, BigFraction dy) {
    BigInteger whole =
        measure(
            dx.getNumerator().multiply(dy.getDenominator()),
            dy.getNumerator().multiply(dx.getDenominator()));
    return new Distance(
        this,
        BigFraction.of(
            whole, measure(dx.getDenominator().multiply(dy.getDenominator()), BigInteger.ZERO)));
  }

  /** The measure of a vector with whole parts. */
  BigInteger measure(BigInteger dx, BigInteger dy) {
    return switch (this) {
      case L1 -> dx.abs().add(dy.abs());
      case L2 -> dx.multiply(dx).add(dy.multiply(dy));
      case LINF -> dx.abs().max(dy.abs());
    };
  }

  /** The measure of a vector whose parts may be irrational. */
  RootSum measure(RootSum dx, RootSum dy) {
    return switch (this) {
      case L1 -> dx.abs().add(dy.abs());
      case L2 -> dx.square().add(dy.square());
      case LINF -> dx.abs().subtract(dy.abs()).signum() >= 0 ? dx.abs() : dy.abs();
    };
  }
}
