package org.distrep.exact.internal.engine;

import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Norm;

/**
 * A rational point, or the difference of two.
 *
 * @param x the horizontal part
 * @param y the vertical part
 */
public record Vector(BigFraction x, BigFraction y) {
  /** Returns the vector that leads here from {@code origin}. */
  public Vector minus(Vector origin) {
    return new Vector(x.subtract(origin.x), y.subtract(origin.y));
  }

  /** Returns the length, or its square in L2. */
  public BigFraction measure(Norm norm) {
    return norm.length(x, y).measure();
  }
}
