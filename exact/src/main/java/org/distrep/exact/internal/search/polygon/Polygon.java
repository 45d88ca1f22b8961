package org.distrep.exact.internal.search.polygon;

import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Norm;
import org.distrep.exact.internal.engine.Vector;

/**
 * The unit ball of L1 or L∞. A pair is far enough apart if its difference reaches one of the four
 * sides, which count counterclockwise: from the right in L∞, from the upper right in L1.
 */
enum Polygon {
  SQUARE(1, 0),
  DIAMOND(1, 1);

  private final int x;
  private final int y;

  Polygon(int x, int y) {
    this.x = x;
    this.y = y;
  }

  static Polygon of(Norm norm) {
    return norm == Norm.L1 ? DIAMOND : SQUARE;
  }

  /** Returns the x of a side's outer normal. */
  int normalX(int side) {
    return switch (side & 3) {
      case 0 -> x;
      case 1 -> -y;
      case 2 -> -x;
      default -> y;
    };
  }

  int normalY(int side) {
    return normalX(side + 3);
  }

  /** Tells whether a rectangle ties the positions along two adjacent normals to each other. */
  boolean isCoupled() {
    return this == DIAMOND;
  }

  /** Returns the quadrant in which a side begins. It ends in the quadrant of its own number. */
  int firstQuadrant(int side) {
    return this == DIAMOND ? side : (side + 3) & 3;
  }

  /** Returns the corner at which a side begins, on the ball of the given radius. */
  Vector corner(int side, BigFraction radius) {
    int divisor = x + y;
    return new Vector(
        radius.multiply((normalX(side) + normalX(side + 3)) / divisor),
        radius.multiply((normalY(side) + normalY(side + 3)) / divisor));
  }

  /** Returns the middle of a side, on the ball of the given radius. */
  Vector middle(int side, BigFraction radius) {
    BigFraction part = radius.divide(x + y);
    return new Vector(part.multiply(normalX(side)), part.multiply(normalY(side)));
  }
}
