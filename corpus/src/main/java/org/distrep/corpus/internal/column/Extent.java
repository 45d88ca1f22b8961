package org.distrep.corpus.internal.column;

import java.util.List;

/**
 * How a rectangle's range on one axis follows from one or two columns.
 *
 * @param columns their positions: none for {@link Kind#ABSENT}, one for {@link Kind#FIXED}, else
 *     two
 */
public record Extent(Kind kind, List<Integer> columns) {
  /** What the columns hold. */
  public enum Kind {
    /** The low end and the high end. */
    BOUNDS,
    /** The bottom and the top, either of which is the lesser, as on a screen. */
    EDGES,
    /** The two ends in either order. */
    CORNERS,
    /** The low end and the length. */
    SIZE,
    /** The middle and the length. */
    CENTRED,
    /** A single value. */
    FIXED,
    /** Nothing: the value is 0. */
    ABSENT
  }

  public static Extent of(Kind kind, Integer... columns) {
    return new Extent(kind, List.of(columns));
  }

  boolean isRange() {
    return columns.size() == 2;
  }

  boolean hasLength() {
    return kind == Kind.SIZE || kind == Kind.CENTRED;
  }
}
