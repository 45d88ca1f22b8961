package org.distrep.exact.internal.engine;

import org.distrep.corpus.Norm;

/** Lengths in floating point, to steer a search. */
public final class Lengths {
  private Lengths() {}

  /** Returns the length of a vector whose parts are not negative, to within two roundings. */
  public static double of(Norm norm, double dx, double dy) {
    return switch (norm) {
      case L1 -> dx + dy;
      case L2 -> Math.sqrt(dx * dx + dy * dy);
      case LINF -> Math.max(dx, dy);
    };
  }
}
