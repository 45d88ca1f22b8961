package org.distrep.approx.internal.scaled;

import org.distrep.corpus.Norm;

/** A norm in doubles, to steer a search. A length is right to within two roundings. */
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

  boolean isShorter(double dx, double dy, double limit) {
    return this == L2 ? dx * dx + dy * dy < limit * limit : length(dx, dy) < limit;
  }

  /** Returns how fast the given positive length of (along, across) grows with its first part. */
  public double slope(double along, double across, double length) {
    if (this == L2) {
      return along / length;
    }
    return this == L1 || Math.abs(along) >= Math.abs(across) ? Math.signum(along) : 0;
  }

  /** Returns half the length of a ball's chord along an axis, at an offset from its centre. */
  public double halfChord(double radius, double offset) {
    if (this == L2) {
      return Math.sqrt(radius * radius - offset * offset);
    }
    return this == L1 ? radius - Math.abs(offset) : radius;
  }

  /** Returns a vector's first part on the axes that make the ball a square: diagonal ones in L1. */
  public double u(double x, double y) {
    return this == L1 ? x + y : x;
  }

  /** Returns the part along the second of those axes, a quarter turn from the first. */
  public double v(double x, double y) {
    return this == L1 ? y - x : y;
  }

  /** Returns the side of the square that a vector points at: 0 to 3 for u, v, −u and −v. */
  public int side(double x, double y) {
    double u = u(x, y);
    double v = v(x, y);
    return Math.abs(u) >= Math.abs(v) ? (u >= 0 ? 0 : 2) : (v >= 0 ? 1 : 3);
  }

  /** Returns the x of a side's outer normal, in whole numbers. Sides count modulo 4. */
  public int normalX(int side) {
    int x = side % 2 == 0 ? 1 : this == L1 ? -1 : 0;
    return (side & 2) == 0 ? x : -x;
  }

  public int normalY(int side) {
    return normalX(side + 3);
  }

  /** Undoes {@link #u} and {@link #v}. */
  public double x(double u, double v) {
    return this == L1 ? (u - v) / 2 : u;
  }

  public double y(double u, double v) {
    return this == L1 ? (u + v) / 2 : v;
  }
}
