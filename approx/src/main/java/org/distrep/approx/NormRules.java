package org.distrep.approx;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Norm;

/** Everything in the solver that differs between the norms. */
enum NormRules {
  L1(Norm.L1, Blocker.PLUS, 5, 4, 2_000_000) {
    @Override
    BigInteger measure(BigInteger dx, BigInteger dy) {
      return dx.abs().add(dy.abs());
    }

    @Override
    double length(double dx, double dy) {
      return Math.abs(dx) + Math.abs(dy);
    }

    @Override
    double slope(double along, double across, double length) {
      return Math.signum(along);
    }
  },

  // The density is 2/√3, rounded up.
  L2(Norm.L2, Blocker.PLUS, 34, 2, 1_154_701) {
    @Override
    BigInteger measure(BigInteger dx, BigInteger dy) {
      return dx.multiply(dx).add(dy.multiply(dy));
    }

    @Override
    double length(double dx, double dy) {
      return Math.sqrt(dx * dx + dy * dy);
    }

    @Override
    double slope(double along, double across, double length) {
      return along / length;
    }
  },

  LINF(Norm.LINF, Blocker.ELL, 6, 1, 1_000_000) {
    @Override
    BigInteger measure(BigInteger dx, BigInteger dy) {
      return dx.abs().max(dy.abs());
    }

    @Override
    double length(double dx, double dy) {
      return Math.max(Math.abs(dx), Math.abs(dy));
    }

    @Override
    double slope(double along, double across, double length) {
      return Math.abs(along) >= Math.abs(across) ? Math.signum(along) : 0;
    }

    @Override
    boolean separatesAxes() {
      return true;
    }
  };

  private final Norm norm;
  private final Blocker blocker;
  private final int factorMeasure;
  // The diagonal of a grid square is δ, so this is (δ/γ)².
  private final int diagonalSquared;
  private final int densityInMillionths;

  NormRules(
      Norm norm, Blocker blocker, int factorMeasure, int diagonalSquared, int densityInMillionths) {
    this.norm = norm;
    this.blocker = blocker;
    this.factorMeasure = factorMeasure;
    this.diagonalSquared = diagonalSquared;
    this.densityInMillionths = densityInMillionths;
  }

  static NormRules of(Norm norm) {
    return switch (norm) {
      case L1 -> L1;
      case L2 -> L2;
      case LINF -> LINF;
    };
  }

  /** Returns the exact measure of a vector: its length, or in L2 the square of that. */
  abstract BigInteger measure(BigInteger dx, BigInteger dy);

  /** Returns the rounded length of a vector, to guide heuristics. */
  abstract double length(double dx, double dy);

  /** Returns how fast the given positive length of (along, across) grows with its first part. */
  abstract double slope(double along, double across, double length);

  /**
   * Tells whether two points are far apart only by being so in x or in y. Then δ* is one of the
   * candidates (t − b)/k, and points in a box can be counted by rows and columns.
   */
  boolean separatesAxes() {
    return false;
  }

  Norm norm() {
    return norm;
  }

  Blocker blocker() {
    return blocker;
  }

  /** Returns the approximation factor f, squared in L2. */
  int factorMeasure() {
    return factorMeasure;
  }

  /** Returns γ², the square of the distance between grid lines. */
  BigFraction pitchSquared(Distance delta) {
    return delta.squared().divide(diagonalSquared);
  }

  /** Returns at least the number of points per unit area in a densest packing at distance 1. */
  BigFraction density() {
    return BigFraction.of(densityInMillionths, 1_000_000);
  }
}
