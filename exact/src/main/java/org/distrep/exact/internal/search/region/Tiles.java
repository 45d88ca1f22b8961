package org.distrep.exact.internal.search.region;

import java.util.List;
import java.util.Optional;
import org.distrep.approx.internal.scaled.Metric;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Symmetry;

/**
 * A grid on a rectangle or shape that several items of one size share, with tiles too small to hold
 * two of them. The points can trade places, so they may be taken to lie in ascending tiles.
 *
 * @param members the points, in the order of their tiles
 * @param box their rectangle
 */
record Tiles(List<Integer> members, Region box, int columns, int rows) {
  private static final int LEAST_MEMBERS = 3;

  /** With more tiles than this for each point, the points are not crowded enough to gain. */
  private static final int MOST_TILES_PER_MEMBER = 5;

  private static final int MOST_TILES = 1 << 15;

  /** Lays tiles on each crowded set of equal rectangles. */
  static List<Tiles> of(Frame frame, ActiveRegions regions) {
    return Symmetry.interchangeable(frame).stream()
        .filter(
            group ->
                group.size() >= LEAST_MEMBERS
                    && frame.problem.canConflict(group.get(0), group.get(1)))
        .flatMap(group -> fewest(group, regions, frame.spacing.metric()).stream())
        .toList();
  }

  private static Optional<Tiles> fewest(
      List<Integer> members, ActiveRegions regions, Metric metric) {
    int first = members.get(0);
    Region box = regions.get(first);
    double across = regions.across(first, first);
    int most = Math.min(MOST_TILES, MOST_TILES_PER_MEMBER * members.size());
    Tiles best = null;
    for (int columns = 1; columns <= most; columns++) {
      double width = (box.right - box.left) / columns + 1;
      double height = metric.halfChord(across, width) * (regions.up(first, first) / across) - 1;
      double rows = Math.ceil((box.top - box.bottom) / height);
      if (width < across
          && height > 0
          && rows * columns <= most
          && (best == null || rows * columns < best.count())) {
        best = new Tiles(members, box, columns, (int) rows);
      }
    }
    return Optional.ofNullable(best);
  }

  int count() {
    return columns * rows;
  }

  /** Returns the last tile that leaves one for each of the later members. */
  int lastFor(int rank) {
    return count() - members.size() + rank;
  }

  /** Returns a tile. They count from 0, row by row. */
  Region tile(int index) {
    int column = index % columns;
    int row = index / columns;
    return Region.box(
        border(box.left, box.right, column, columns),
        border(box.bottom, box.top, row, rows),
        border(box.left, box.right, column + 1, columns),
        border(box.bottom, box.top, row + 1, rows));
  }

  private static long border(double min, double max, int index, int parts) {
    return Math.round(min) + Math.round(max - min) * index / parts;
  }
}
