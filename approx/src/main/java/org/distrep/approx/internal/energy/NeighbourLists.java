package org.distrep.approx.internal.energy;

import java.util.Arrays;
import org.distrep.approx.internal.scaled.PointGrid;
import org.distrep.approx.internal.scaled.ScaledInstance;

/**
 * For each moving point, the others that may be within a reach of it: Verlet lists. A point is
 * listed afresh only once it has strayed from where it was last listed.
 */
final class NeighbourLists {
  // As shares of the reach: how much further the lists see, and how much the reach may grow.
  private static final double SKIN = 0.36;
  private static final double HEADROOM = 0.05;

  private final ScaledInstance scaled;
  private final double[] listedX;
  private final double[] listedY;
  private final PointGrid grid;
  private final int[][] lists;
  private final int[] sizes;
  private double reach;

  NeighbourLists(ScaledInstance scaled) {
    this.scaled = scaled;
    listedX = new double[scaled.size()];
    listedY = new double[scaled.size()];
    grid = new PointGrid(listedX, listedY, scaled.spacing(), 1);
    lists = new int[scaled.size()][8];
    sizes = new int[scaled.size()];
  }

  /** Makes the lists right for these places and for a distance. */
  void cover(double[] xs, double[] ys, double distance) {
    if (distance <= reach && reach < distance * (1 + 2 * HEADROOM)) {
      for (int point = 0; point < sizes.length; point++) {
        follow(point, xs[point], ys[point]);
      }
      return;
    }
    reach = distance * (1 + HEADROOM);
    System.arraycopy(xs, 0, listedX, 0, xs.length);
    System.arraycopy(ys, 0, listedY, 0, ys.length);
    grid.setReach(reach * (1 + SKIN));
    Arrays.fill(sizes, 0);
    for (int point = 0; point < sizes.length; point++) {
      link(point, point);
    }
  }

  /** Keeps the lists right after a point has moved. */
  void follow(int point, double x, double y) {
    // Each of a pair may use up half of the skin, in proportion to its own size.
    if (!scaled
        .spacing()
        .movesLess(point, x - listedX[point], y - listedY[point], reach * SKIN / 2)) {
      unlink(point);
      grid.move(point, x, y);
      link(point, sizes.length);
    }
  }

  /** Returns the grid of the places as listed, which finds all points within reach of any place. */
  PointGrid grid() {
    return grid;
  }

  int[] of(int point) {
    return lists[point];
  }

  int count(int point) {
    return sizes[point];
  }

  private void link(int point, int below) {
    for (int i = grid.findNear(point, listedX[point], listedY[point]) - 1; i >= 0; i--) {
      int other = grid.found(i);
      if (other != point
          && other < below
          && scaled
              .spacing()
              .areNearer(
                  point,
                  other,
                  listedX[point] - listedX[other],
                  listedY[point] - listedY[other],
                  reach * (1 + SKIN))) {
        append(point, other);
        append(other, point);
      }
    }
  }

  private void append(int point, int other) {
    if (sizes[point] == lists[point].length) {
      lists[point] = Arrays.copyOf(lists[point], 2 * sizes[point]);
    }
    lists[point][sizes[point]++] = other;
  }

  private void unlink(int point) {
    while (sizes[point] > 0) {
      int other = lists[point][--sizes[point]];
      int at = 0;
      while (lists[other][at] != point) {
        at++;
      }
      lists[other][at] = lists[other][--sizes[other]];
    }
  }
}
