package org.distrep.approx.internal.scaled;

import org.distrep.corpus.Norm;

/** A norm in doubles. */
public enum Metric {
  L1,
  L2,
  LINF;

  public static Metric of(Norm norm) {
    return valueOf(norm.name());
  }

  public double length(double dx, double dy) {
    if (this == L2) {
      return Math.sqrt(dx * dx + dy * dy);
    }
    return this == L1 ? Math.abs(dx) + Math.abs(dy) : Math.max(Math.abs(dx), Math.abs(dy));
  }

  /** Returns how fast the given positive length of (along, across) grows with its first part. */
  public double slope(double along, double across, double length) {
    if (this == L2) {
      return along / length;
    }
    return this == L1 || Math.abs(along) >= Math.abs(across) ? Math.signum(along) : 0;
  }
}
