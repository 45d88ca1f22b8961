package org.distrep.approx.internal.scaled;

import java.util.Arrays;

/** Movable points, hashed by square cell, so that those near a place are found in O(1). */
public final class PointGrid {
  private static final int NONE = -1;
  // So few points are scanned faster than they are hashed.
  private static final int FEW = 24;

  private final double[] xs;
  private final double[] ys;
  private final int[] firstInBucket;
  private final int[] nextInBucket;
  private final int[] found;
  private final int rowLength;
  private double cellsPerUnit;

  /** Takes the points' coordinates, which from now on change only through {@link #move}. */
  public PointGrid(double[] xs, double[] ys, double reach) {
    this.xs = xs;
    this.ys = ys;
    firstInBucket = new int[4 * Integer.highestOneBit(Math.max(FEW, xs.length))];
    nextInBucket = new int[xs.length];
    found = new int[xs.length];

    // Rows of cells start a golden section apart, so four neighbouring cells never share a bucket.
    rowLength = (int) (firstInBucket.length * 0.381966) | 1;
    setReach(reach);
  }

  /** Sets how far, in x and in y, {@link #findNear} must see. */
  public void setReach(double reach) {
    cellsPerUnit = 0.5 / reach;
    Arrays.fill(firstInBucket, NONE);
    for (int point = 0; point < xs.length; point++) {
      link(point);
    }
  }

  public void move(int point, double x, double y) {
    int from = bucket(xs[point], ys[point]);
    xs[point] = x;
    ys[point] = y;
    if (bucket(x, y) != from) {
      unlink(point, from);
      link(point);
    }
  }

  /** Finds the points within reach of a place, and some others. Returns how many there are. */
  public int findNear(double x, double y) {
    if (xs.length <= FEW) {
      for (int point = 0; point < xs.length; point++) {
        found[point] = point;
      }
      return xs.length;
    }
    long column = (long) (x * cellsPerUnit + 0.5);
    long row = (long) (y * cellsPerUnit + 0.5);
    int count = 0;
    for (int cell = 0; cell < 4; cell++) {
      int point = firstInBucket[bucketOfCell(column - (cell & 1), row - (cell >> 1))];
      for (; point != NONE; point = nextInBucket[point]) {
        found[count++] = point;
      }
    }
    return count;
  }

  /** Finds just the points within a square about a place, of any size, and returns how many. */
  public int findWithin(double x, double y, double half) {
    int count = 0;
    long lastColumn = (long) ((x + half) * cellsPerUnit);
    long lastRow = (long) ((y + half) * cellsPerUnit);
    for (long row = (long) ((y - half) * cellsPerUnit); row <= lastRow; row++) {
      for (long column = (long) ((x - half) * cellsPerUnit); column <= lastColumn; column++) {
        for (int point = firstInBucket[bucketOfCell(column, row)];
            point != NONE;
            point = nextInBucket[point]) {
          if (Math.abs(xs[point] - x) <= half
              && Math.abs(ys[point] - y) <= half
              && (long) (xs[point] * cellsPerUnit) == column
              && (long) (ys[point] * cellsPerUnit) == row) {
            found[count++] = point;
          }
        }
      }
    }
    return count;
  }

  /** Returns one of the points that the latest search found. */
  public int found(int index) {
    return found[index];
  }

  private void link(int point) {
    int bucket = bucket(xs[point], ys[point]);
    nextInBucket[point] = firstInBucket[bucket];
    firstInBucket[bucket] = point;
  }

  private void unlink(int point, int bucket) {
    int before = firstInBucket[bucket];
    if (before == point) {
      firstInBucket[bucket] = nextInBucket[point];
      return;
    }
    while (nextInBucket[before] != point) {
      before = nextInBucket[before];
    }
    nextInBucket[before] = nextInBucket[point];
  }

  private int bucket(double x, double y) {
    return bucketOfCell((long) (x * cellsPerUnit), (long) (y * cellsPerUnit));
  }

  private int bucketOfCell(long column, long row) {
    return (int) (column + row * rowLength) & (firstInBucket.length - 1);
  }
}
