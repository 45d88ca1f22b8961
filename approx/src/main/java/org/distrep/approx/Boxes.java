package org.distrep.approx;

import java.math.BigInteger;
import java.util.List;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.EvenFrame.Box;

/** The rectangles in the paper's even integers, with what every call of Placement can share. */
final class Boxes {
  private static final int KEPT_BITS = 100;

  private final List<Box> boxes;
  private final BigInteger extent;
  private final int droppedBits;
  private final double[][] rounded;
  private final int[] sweepOrder;

  Boxes(EvenFrame frame) {
    boxes = frame.boxes();
    extent = frame.extent();
    droppedBits = Math.max(0, extent.bitLength() - KEPT_BITS);
    rounded = new double[Coordinate.values().length][boxes.size()];
    for (Coordinate coordinate : Coordinate.values()) {
      double[] column = column(coordinate);
      for (int r = 0; r < column.length; r++) {
        column[r] = round(coordinate.of(boxes.get(r)));
      }
    }
    sweepOrder =
        Ranking.ascending(size(), r -> rounded(Coordinate.RIGHT, r) + rounded(Coordinate.TOP, r));
  }

  int size() {
    return boxes.size();
  }

  /** Returns the paper's D. */
  BigInteger extent() {
    return extent;
  }

  List<Box> all() {
    return boxes;
  }

  BigInteger exact(Coordinate coordinate, int rectangle) {
    return coordinate.of(boxes.get(rectangle));
  }

  /** Returns the coordinate as {@link #round} gives it. */
  double rounded(Coordinate coordinate, int rectangle) {
    return column(coordinate)[rectangle];
  }

  /** Returns value / 2^droppedBits, which keeps numbers of any size within the range of doubles. */
  double round(BigInteger value) {
    return value.shiftRight(droppedBits).doubleValue();
  }

  int droppedBits() {
    return droppedBits;
  }

  /**
   * Returns the rectangle at a rank, by upper right corner. Giving each in turn its first free
   * shape is optimal for intervals on a line, and leaves little to repair in the plane.
   */
  int inSweepOrder(int rank) {
    return sweepOrder[rank];
  }

  @SuppressWarnings("EnumOrdinal") // An EnumMap would add a cast to the innermost loop.
  private double[] column(Coordinate coordinate) {
    return rounded[coordinate.ordinal()];
  }
}
