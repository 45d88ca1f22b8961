package org.distrep.corpus.internal.column;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Which columns give a rectangle or a point, and how.
 *
 * @param geographic whether the headings say that the numbers are degrees on a globe
 */
public record Scheme(Extent x, Extent y, boolean geographic) {
  /** Returns what consecutive columns without headings hold: xmin, ymin, xmax, ymax, or x, y. */
  public static Scheme positional(Goal goal, int first) {
    return goal == Goal.POINTS
        ? new Scheme(
            Extent.of(Extent.Kind.FIXED, first), Extent.of(Extent.Kind.FIXED, first + 1), false)
        : new Scheme(
            Extent.of(Extent.Kind.BOUNDS, first, first + 2),
            Extent.of(Extent.Kind.BOUNDS, first + 1, first + 3),
            false);
  }

  /** Returns the positions of the columns, in the order of xmin, ymin, xmax, ymax. */
  public List<Integer> columns() {
    List<Integer> all = new ArrayList<>(4);
    for (int end = 0; end < 2; end++) {
      if (end < x.columns().size()) {
        all.add(x.columns().get(end));
      }
      if (end < y.columns().size()) {
        all.add(y.columns().get(end));
      }
    }
    return all;
  }

  /** Tells whether only one axis has a range, which makes the rectangles intervals or segments. */
  public boolean isFlat() {
    return x.isRange() != y.isRange();
  }

  /** Returns the same scheme with its columns at other positions. */
  public Scheme moved(UnaryOperator<Integer> position) {
    return new Scheme(
        new Extent(x.kind(), x.columns().stream().map(position).toList()),
        new Extent(y.kind(), y.columns().stream().map(position).toList()),
        geographic);
  }
}
