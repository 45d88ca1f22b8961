package org.distrep.exact.internal.search.polygon;

import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.scaled.Metric;
import org.distrep.exact.internal.engine.Vector;

/**
 * The unit ball of L1 or L∞. A pair is far enough apart if its difference reaches one of the four
 * {@linkplain Metric#side sides}, which count counterclockwise: from the right in L∞, from the
 * upper right in L1.
 */
record Polygon(Metric metric) {

  /** Tells whether a rectangle ties the positions along two adjacent normals to each other. */
  boolean isCoupled() {
    return metric == Metric.L1;
  }

  /** Returns the quadrant in which a side begins. It ends in the quadrant of its own number. */
  int firstQuadrant(int side) {
    return isCoupled() ? side : (side + 3) & 3;
  }

  /** Returns the corner at which a side begins, on the ball of the given radius. */
  Vector corner(int side, BigFraction radius) {
    return middle(side, radius).minus(middle(side + 1, radius));
  }

  /** Returns the middle of a side, on the ball of the given radius. */
  Vector middle(int side, BigFraction radius) {
    BigFraction part = isCoupled() ? radius.divide(2) : radius;
    return new Vector(part.multiply(metric.normalX(side)), part.multiply(metric.normalY(side)));
  }
}
