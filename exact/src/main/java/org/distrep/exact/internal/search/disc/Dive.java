package org.distrep.exact.internal.search.disc;

import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.local.Rounding;

/**
 * Looks for points in L2 without a linear program, once every pair has its quadrant: pins one
 * coordinate after another and narrows the other boxes. Simple fractions at the end of a range are
 * tried first, since an instance that leaves no slack has its solutions there.
 */
record Dive(Frame frame, NarrowedBoxes boxes) {
  /** Allows for the slack that narrowing adds along a chain of thousands of points. */
  static final double TOLERANCE = 0x1p-38;

  private static final int SIMPLE_BITS = 9;

  /** Fills in the coordinates, and tells whether all found a place. */
  boolean run(double[] points) {
    int level = boxes.openLevel();
    int k = 0;
    while (k < points.length && pin(k, points)) {
      k++;
    }
    boxes.backtrack(level);
    return k == points.length;
  }

  private boolean pin(int coordinate, double[] points) {
    double min = boxes.min(coordinate);
    double max = boxes.max(coordinate);
    points[coordinate] = (min + max) / 2;
    if (max - min <= TOLERANCE) {
      return true;
    }
    double[] candidates = {ifSimple(min), ifSimple(max), (min + max) / 2, min, max};
    for (double value : candidates) {
      if (!Double.isNaN(value)) {
        int level = boxes.openLevel();
        if (boxes.pin(coordinate, value, 0x1p-51)) {
          points[coordinate] = value;
          return true;
        }
        boxes.backtrack(level);
      }
    }
    return false;
  }

  private double ifSimple(double value) {
    BigFraction simplest = Rounding.simplest(frame, Math.max(0, value), TOLERANCE);
    return simplest.getDenominator().bitLength() <= SIMPLE_BITS
        ? frame.toUnit(simplest)
        : Double.NaN;
  }
}
