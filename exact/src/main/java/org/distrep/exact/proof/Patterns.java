package org.distrep.exact.proof;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/** Sets of tiles that cannot all be full, as the bits of a long, with their images on the grid. */
final class Patterns {
  static final int MAX_TILES = Long.SIZE - 1;

  private static final int MAX_IMAGES = 1 << 23;
  private static final long MAX_VISITS = 1L << 40;

  private final int columns;
  private final int rows;
  private final boolean square;
  private final int points;
  private final Set<Long> forbidden = new HashSet<>();
  private long visits;

  /** Takes whether a tile is square in the items' size, and how many tiles are full. */
  Patterns(int columns, int rows, boolean square, int points) {
    this.columns = columns;
    this.rows = rows;
    this.square = square;
    this.points = points;
  }

  /**
   * Forbids some tiles, wherever they fit after a shift, a reflection or, if tiles are square, a
   * transposition.
   */
  void forbid(BitSet tiles) {
    for (int symmetry = 0; symmetry < (square ? 8 : 4); symmetry++) {
      for (int target = 0; target < columns * rows; target++) {
        forbidden.add(image(tiles, symmetry, target));
      }
    }
    forbidden.remove(0L);
    Rejection.unless(
        forbidden.size() <= MAX_IMAGES, "the lemmas are past the limit of 2^23 images");
  }

  /** Returns the image that takes the first tile to a target, or 0 if it leaves the grid. */
  private long image(BitSet tiles, int symmetry, int target) {
    int first = tiles.nextSetBit(0);
    long image = 0;
    for (int tile = first; tile >= 0; tile = tiles.nextSetBit(tile + 1)) {
      int dx = (tile % columns - first % columns) * (symmetry % 2 == 0 ? 1 : -1);
      int dy = (tile / columns - first / columns) * (symmetry % 4 < 2 ? 1 : -1);
      int x = target % columns + (symmetry < 4 ? dx : dy);
      int y = target / columns + (symmetry < 4 ? dy : dx);
      if (x < 0 || x >= columns || y < 0 || y >= rows) {
        return 0;
      }
      image |= 1L << (y * columns + x);
    }
    return image;
  }

  /** Takes in the patterns of the same grid from another part of a proof. */
  Patterns join(Patterns other) {
    forbidden.addAll(other.forbidden);
    return this;
  }

  void requireEveryChoiceForbidden() {
    long[] all = forbidden.stream().mapToLong(pattern -> pattern).toArray();
    if (points <= columns * rows) {
      requireForbidden(all, all.length, (1L << (columns * rows)) - 1, columns * rows - points);
    }
  }

  /**
   * Goes through the ways to vacate so many more of the open tiles, given the patterns that have no
   * vacant tile yet. If a pattern is not to be full, one of its open tiles is the first to be
   * vacant.
   */
  private void requireForbidden(long[] patterns, int count, long openAtFirst, int toVacate) {
    Rejection.unless(count > 0, "a choice of tiles contains no lemma");
    long[] rest = new long[toVacate == 0 ? 0 : count];
    for (long open = openAtFirst; toVacate > 0 && Long.bitCount(open) >= toVacate; ) {
      long least = open;
      for (int k = 0; k < count && least != 0; k++) {
        long own = patterns[k] & open;
        // The last vacancy must lie in every pattern.
        least =
            toVacate == 1 ? least & own : Long.bitCount(own) < Long.bitCount(least) ? own : least;
      }
      if (least == 0) {
        return;
      }
      long tile = Long.lowestOneBit(least);
      int kept = 0;
      for (int k = 0; k < count; k++) {
        rest[kept] = patterns[k];
        kept += (patterns[k] & tile) == 0 ? 1 : 0;
      }
      visits += count;
      Rejection.unless(visits <= MAX_VISITS, "the choices are past the limit of 2^40 visits");
      open ^= tile;
      requireForbidden(rest, kept, open, toVacate - 1);
    }
  }
}
