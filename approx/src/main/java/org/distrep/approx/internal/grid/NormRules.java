package org.distrep.approx.internal.grid;

import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Norm;

/** Everything in the paper's algorithm that differs between the norms. */
public enum NormRules {
  L1(Norm.L1, Blocker.PLUS, 5, 4, 2_000_000),
  // The density is 2/√3, rounded up.
  L2(Norm.L2, Blocker.PLUS, 34, 2, 1_154_701),
  LINF(Norm.LINF, Blocker.ELL, 6, 1, 1_000_000);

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

  public static NormRules of(Norm norm) {
    return switch (norm) {
      case L1 -> L1;
      case L2 -> L2;
      case LINF -> LINF;
    };
  }

  /**
   * Tells whether two points are far apart only by being so in x or in y. Then δ* is one of the
   * candidates (t − b)/k, and points in a box can be counted by rows and columns.
   */
  public boolean separatesAxes() {
    return this == LINF;
  }

  public Norm norm() {
    return norm;
  }

  public Blocker blocker() {
    return blocker;
  }

  /** Returns the approximation factor f, squared in L2. */
  public int factorMeasure() {
    return factorMeasure;
  }

  /** Returns γ², the square of the distance between grid lines. */
  public BigFraction pitchSquared(Distance delta) {
    return delta.squared().divide(diagonalSquared);
  }

  /** Returns at least the number of points per unit area in a densest packing at distance 1. */
  public BigFraction density() {
    return BigFraction.of(densityInMillionths, 1_000_000);
  }
}
