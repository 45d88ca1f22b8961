package org.distrep.exact.internal.engine;

import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Size;

/**
 * A rational point, or the difference of two.
 *
 * @param x the horizontal part
 * @param y the vertical part
 */
public record Vector(BigFraction x, BigFraction y) {
  /** Takes a rational point. */
  public static Vector of(Point point) {
    return new Vector(point.x().toFraction(), point.y().toFraction());
  }

  public Point toPoint() {
    return Point.of(x, y);
  }

  /** Returns the vector that leads here from {@code origin}. */
  public Vector minus(Vector origin) {
    return new Vector(x.subtract(origin.x), y.subtract(origin.y));
  }

  /** Returns the length, or its square in L2. */
  public BigFraction measure(Norm norm) {
    return norm.length(x, y).measure();
  }

  /** Returns this in the widths and heights of a size. */
  public Vector in(Size unit) {
    return isOne(unit) ? this : new Vector(x.divide(unit.width()), y.divide(unit.height()));
  }

  /** Undoes {@link #in}. */
  public Vector times(Size unit) {
    return isOne(unit) ? this : new Vector(x.multiply(unit.width()), y.multiply(unit.height()));
  }

  private static boolean isOne(Size unit) {
    return unit.width().isOne() && unit.height().isOne();
  }
}
