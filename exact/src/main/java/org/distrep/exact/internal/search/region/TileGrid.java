package org.distrep.exact.internal.search.region;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;
import org.distrep.exact.internal.engine.Problem;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.engine.Vector;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Symmetry;

/**
 * A grid on the one rectangle that all items share, with tiles too small to hold two of them. A
 * <em>pattern</em> is a set of tiles, as the bits of a long, counted row by row from the lower
 * left.
 *
 * @param turns whether the tiles are square for the items, so that a pattern can be transposed
 */
record TileGrid(int columns, int rows, boolean turns) {
  private static final int LEAST_POINTS = 7;
  private static final int MOST_IN_THE_MIDDLE = 16;

  /** Returns the grid with the fewest cases, if the items are all alike and few enough for one. */
  static Optional<TileGrid> fewest(Frame frame, Threshold threshold) {
    if (frame.size < LEAST_POINTS
        || frame.size > Long.SIZE
        || !frame.outlines.isEmpty()
        || !frame.hasArea()
        || Symmetry.interchangeable(frame).size() > 1) {
      return Optional.empty();
    }
    List<TileGrid> grids = new ArrayList<>();
    for (int columns = 1; columns < Long.SIZE; columns++) {
      for (int rows = 1; rows * columns < Long.SIZE; rows++) {
        Vector tile =
            new Vector(
                BigFraction.of(frame.max[0], BigInteger.valueOf(columns)),
                BigFraction.of(frame.max[1], BigInteger.valueOf(rows)));
        if (!threshold.isMetBy(tile.measure(frame.norm))) {
          grids.add(new TileGrid(columns, rows, tile.x().equals(tile.y())));
          break;
        }
      }
    }
    // A grid that is nearly square has twice the symmetries, which is worth a few more tiles.

    return grids.stream()
        .min(
            Comparator.comparingInt(grid -> grid.count() + 2 * Math.abs(grid.columns - grid.rows)));
  }

  int count() {
    return columns * rows;
  }

  /** Returns the problem that has an item in each tile of another's rectangle. */
  Problem tilesOf(Problem problem) {
    Rectangle box = problem.rectangles().get(0);
    BigFraction width = box.width().divide(columns);
    BigFraction height = box.height().divide(rows);
    Instance tiles =
        Instance.of(
            IntStream.range(0, count())
                .mapToObj(
                    tile -> {
                      BigFraction left = box.xmin().add(width.multiply(tile % columns));
                      BigFraction bottom = box.ymin().add(height.multiply(tile / columns));
                      return new Rectangle(left, bottom, left.add(width), bottom.add(height));
                    })
                .toList());
    List<Size> sizes = problem.instance().sizes();
    return Problem.of(
        tiles.withSizes(sizes.isEmpty() ? sizes : Collections.nCopies(count(), sizes.get(0))),
        problem.norm(),
        problem.wantsProof());
  }

  /**
   * Returns the largest block in the middle that leaves the border free and has few enough tiles.
   */
  long middle() {
    int margin = 1;
    while (Math.max(0, columns - 2 * margin) * Math.max(0, rows - 2 * margin)
        > MOST_IN_THE_MIDDLE) {
      margin++;
    }
    long block = 0;
    for (int row = margin; row < rows - margin; row++) {
      for (int column = margin; column < columns - margin; column++) {
        block |= 1L << (row * columns + column);
      }
    }
    return block;
  }

  /** Tells whether no symmetry of the whole grid makes a pattern a lesser number. */
  boolean isLeastOfItsKind(long pattern) {
    for (int symmetry = 1; symmetry < (turns && columns == rows ? 8 : 4); symmetry++) {
      long image = 0;
      for (long rest = pattern; rest != 0; rest &= rest - 1) {
        int tile = Long.numberOfTrailingZeros(rest);
        int x = symmetry % 2 == 0 ? tile % columns : columns - 1 - tile % columns;
        int y = symmetry % 4 < 2 ? tile / columns : rows - 1 - tile / columns;
        image |= 1L << (symmetry < 4 ? y * columns + x : x * columns + y);
      }
      if (image < pattern) {
        return false;
      }
    }
    return true;
  }

  /** Returns each pattern on the grid that is a given one reflected, turned or shifted. */
  long[] images(long pattern) {
    LongStream.Builder images = LongStream.builder();
    int[] tiles = members(pattern);
    for (int symmetry = 0; symmetry < (turns ? 8 : 4); symmetry++) {
      int[] xs = along(tiles, symmetry >= 4, symmetry % 2 == 1);
      int[] ys = along(tiles, symmetry < 4, symmetry % 4 >= 2);
      int width = Arrays.stream(xs).max().orElseThrow() + 1;
      int height = Arrays.stream(ys).max().orElseThrow() + 1;
      long image = 0;
      for (int k = 0; k < tiles.length; k++) {
        image |= 1L << (ys[k] * columns + xs[k]);
      }
      for (int up = 0; up + height <= rows; up++) {
        for (int right = 0; right + width <= columns; right++) {
          images.add(image << (up * columns + right));
        }
      }
    }
    return images.build().distinct().toArray();
  }

  /** Returns the rows or the columns of some tiles, perhaps reversed, counted from the least. */
  private int[] along(int[] tiles, boolean byRow, boolean reversed) {
    int[] places =
        Arrays.stream(tiles)
            .map(tile -> (byRow ? tile / columns : tile % columns) * (reversed ? -1 : 1))
            .toArray();
    int least = Arrays.stream(places).min().orElseThrow();
    return Arrays.stream(places).map(place -> place - least).toArray();
  }

  static int[] members(long pattern) {
    return BitSet.valueOf(new long[] {pattern}).stream().toArray();
  }
}
