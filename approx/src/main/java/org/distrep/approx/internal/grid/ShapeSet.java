package org.distrep.approx.internal.grid;

import org.distrep.approx.internal.collection.PairTable;
import org.jspecify.annotations.Nullable;

/**
 * A growing set of blocker shapes that finds a shape outside it in any rectangle. It stands in for
 * the range structure of the paper's appendix, and for the edges of the graph H.
 *
 * <p>It is a sparse bitmap of sites in words of 8 by 8, with summaries. At level (i, j) a bit
 * stands for 8^i columns by 8^j rows, and is set once all their shapes are in the set. A window is
 * covered by O(log width · log height) words, thin or fat, and adding a shape sets O(1) bits,
 * amortized.
 */
public final class ShapeSet {
  private static final int BITS = 3;
  private static final int SIDE = 1 << BITS;
  private static final int LAST = SIDE - 1;
  private static final int LEVEL_BITS = 5;
  private static final long FIRST_COLUMN = 0x0101010101010101L;

  private final Blocker blocker;
  private final PairTable words;
  // Sites without a shape count as members. Their pattern in a word depends on its diagonal.
  private final long[] shapeless;

  public ShapeSet(Blocker blocker, int expectedWords) {
    this.blocker = blocker;
    words = new PairTable(expectedWords);
    shapeless = shapelessSites(blocker);
  }

  /** Adds a shape, and tells whether it is new. A site without a shape never is. */
  public boolean add(long column, long row) {
    return set(0, 0, column, row);
  }

  /** Adds and returns a new shape that touches a rectangle, low and to the left, if any does. */
  public @Nullable Site claim(Window rectangle) {
    Window horizontal = blocker.byHorizontalArm(rectangle);
    Window vertical = blocker.byVerticalArm(rectangle);
    Site found = find(horizontal);
    if (found == null) {
      found = find(vertical);
    }
    if (found != null) {
      add(found.column(), found.row());
    }
    return found;
  }

  private @Nullable Site find(Window sites) {
    return sites.isEmpty() ? null : splitColumns(0, sites.left(), sites.right(), sites);
  }

  /** Covers a range of columns with the ragged ends at this level and the rest further up. */
  private @Nullable Site splitColumns(int i, long from, long to, Window sites) {
    if (from >> BITS == to >> BITS) {
      return splitRows(i, from >> BITS, columns(from, to), 0, sites.bottom(), sites.top());
    }
    Site found = splitRows(i, from >> BITS, columns(from, LAST), 0, sites.bottom(), sites.top());
    if (found == null && (from >> BITS) + 1 < to >> BITS) {
      found = splitColumns(i + 1, (from >> BITS) + 1, (to >> BITS) - 1, sites);
    }
    return found != null
        ? found
        : splitRows(i, to >> BITS, columns(0, to), 0, sites.bottom(), sites.top());
  }

  /** Does the same for the rows, within some columns of the words at x. */
  private @Nullable Site splitRows(int i, long x, long columns, int j, long from, long to) {
    if (from >> BITS == to >> BITS) {
      return findInWord(i, j, x, from >> BITS, columns & rows(from, to));
    }
    Site found = findInWord(i, j, x, from >> BITS, columns & rows(from, LAST));
    if (found == null && (from >> BITS) + 1 < to >> BITS) {
      found = splitRows(i, x, columns, j + 1, (from >> BITS) + 1, (to >> BITS) - 1);
    }
    return found != null ? found : findInWord(i, j, x, to >> BITS, columns & rows(0, to));
  }

  private @Nullable Site findInWord(int i, int j, long x, long y, long bits) {
    long open = ~word(i, j, x, y) & bits;
    int bit = Long.numberOfTrailingZeros(open);
    return open == 0 ? null : descend(i, j, x * SIDE + bit % SIDE, y * SIDE + bit / SIDE);
  }

  /** Follows a clear bit down to a site that keeps it clear. */
  private Site descend(int i, int j, long x, long y) {
    if (j > 0) {
      long open = ~word(i, j - 1, x >> BITS, y) & columns(x, x);
      return descend(i, j - 1, x, y * SIDE + Long.numberOfTrailingZeros(open) / SIDE);
    }
    if (i > 0) {
      long open = ~word(i - 1, 0, x, y >> BITS) & rows(y, y);
      return descend(i - 1, 0, x * SIDE + Long.numberOfTrailingZeros(open) % SIDE, y);
    }
    return new Site(x, y);
  }

  private boolean set(int i, int j, long x, long y) {
    long column = columns(x, x);
    long row = rows(y, y);
    long before = word(i, j, x >> BITS, y >> BITS);
    long after = before | (column & row);
    if (after == before) {
      return false;
    }
    words.put(key(x >> BITS, i), key(y >> BITS, j), after);
    if ((after & column) == column) {
      set(i, j + 1, x, y >> BITS);
    }
    if (j == 0 && (after & row) == row) {
      set(i + 1, 0, x >> BITS, y);
    }
    return true;
  }

  private long word(int i, int j, long x, long y) {
    long stored = words.get(key(x, i), key(y, j));
    return stored == 0 && i + j == 0 ? shapeless[Math.floorMod(x - y, shapeless.length)] : stored;
  }

  private static long[] shapelessSites(Blocker blocker) {
    long[] patterns = new long[blocker.period()];
    for (int diagonal = 0; diagonal < patterns.length; diagonal++) {
      for (int bit = 0; bit < Long.SIZE; bit++) {
        if (!blocker.hasShape((long) diagonal * SIDE + bit % SIDE, bit / SIDE)) {
          patterns[diagonal] |= 1L << bit;
        }
      }
    }
    return patterns;
  }

  private static long key(long word, int level) {
    return word << LEVEL_BITS | level;
  }

  private static long columns(long from, long to) {
    return FIRST_COLUMN * ((2L << (to & LAST)) - (1L << (from & LAST)));
  }

  private static long rows(long from, long to) {
    return (-1L << (SIDE * (from & LAST))) & (-1L >>> (SIDE * (LAST - (to & LAST))));
  }
}
