package org.distrep.corpus.internal.entry;

import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.internal.column.Extent;
import org.distrep.corpus.internal.column.Extent.Kind;
import org.distrep.corpus.internal.text.Limits;

/** Reads the range of one rectangle after another along an axis. */
final class RangeReader {
  record Range(BigFraction low, BigFraction high) {}

  // Whether tops are above bottoms (1), or below them as on a screen (−1), once a row has shown it.
  private int upwards;

  /** The low end is above the high one only for longitudes, where that means a crossing. */
  Range read(Extent extent, Fields fields, boolean longitudes) {
    if (extent.kind() == Kind.ABSENT) {
      return new Range(BigFraction.ZERO, BigFraction.ZERO);
    }
    BigFraction first = fields.number(extent.columns().get(0), Limits::coordinate);
    if (extent.kind() == Kind.FIXED) {
      return new Range(first, first);
    }
    int column = extent.columns().get(1);
    BigFraction second = fields.number(column, Limits::coordinate);
    if (extent.kind() == Kind.SIZE || extent.kind() == Kind.CENTRED) {
      if (second.signum() < 0) {
        throw fields.error(column, describe(fields, column, second) + " is negative");
      }
      BigFraction low = extent.kind() == Kind.SIZE ? first : first.subtract(second.divide(2));
      return new Range(low, low.add(second));
    }
    int order = Integer.signum(second.compareTo(first));
    if (extent.kind() == Kind.EDGES) {
      if (order * upwards < 0) {
        throw fields.error(
            column, "the top and the bottom are in the other order than in the rows before");
      }
      upwards = order == 0 ? upwards : order;
    } else if (extent.kind() == Kind.BOUNDS && order < 0) {
      if (longitudes) {
        return new Range(first, second);
      }
      throw fields.error(
          extent.columns().get(0),
          describe(fields, extent.columns().get(0), first)
              + " is above "
              + describe(fields, column, second)
              + "; if the columns hold something else, such as a corner and a size, say so with --columns");
    }
    return order < 0 ? new Range(second, first) : new Range(first, second);
  }

  private static String describe(Fields fields, int column, BigFraction value) {
    return fields.heading(column) + " " + Rationals.formatDecimal(value);
  }
}
