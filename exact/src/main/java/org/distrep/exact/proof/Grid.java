package org.distrep.exact.proof;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;

/** Cells so small that none can hold two points that are further apart than the bound. */
final class Grid {
  private static final long MAX_VISITS = 1L << 27;

  /** Keeps neighbouring cells from sharing a hash code. */
  private static final BigInteger SPREAD = BigInteger.valueOf(1_000_003);

  private final Vec origin;
  private final Vec cell;

  /** The cells extend from the origin in the directions of the cell's signs. */
  Grid(Vec origin, Vec cell, Size least, Distance bound) {
    Rejection.unless(!cell.x().isZero() && !cell.y().isZero(), "the cells have no area");
    Rejection.unless(
        ConeCase.isWithin(cell.in(least), bound), "the cells are larger than the upper bound");
    this.origin = origin;
    this.cell = cell;
  }

  /**
   * Returns the least width and the least height of some items, every two of which must conflict.
   */
  static Size leastSize(Instance listed) {
    Rejection.unless(
        IntStream.range(0, listed.size()).noneMatch(listed::isBare), "a bare point is listed");
    return listed.leastSize();
  }

  /** Checks that the boxes meet fewer cells than there are boxes. */
  void checkCrowded(List<Rectangle> boxes) {
    Set<List<BigInteger>> ranges = new HashSet<>();
    for (Rectangle box : boxes) {
      BigInteger left = index(box.xmin(), origin.x(), cell.x());
      BigInteger right = index(box.xmax(), origin.x(), cell.x());
      BigInteger bottom = index(box.ymin(), origin.y(), cell.y());
      BigInteger top = index(box.ymax(), origin.y(), cell.y());
      ranges.add(List.of(left.min(right), left.max(right), bottom.min(top), bottom.max(top)));
    }
    Rejection.unless(countCells(ranges, boxes.size()) < boxes.size(), "the cells are not too few");
  }

  /** A point on a line between two cells counts for the one nearer the origin. */
  private static BigInteger index(BigFraction value, BigFraction start, BigFraction step) {
    BigFraction steps = value.subtract(start).divide(step);
    Rejection.unless(steps.signum() >= 0, "a rectangle lies behind the origin of the grid");
    return Rationals.floor(steps.negate()).negate().max(BigInteger.ONE);
  }

  private static int countCells(Set<List<BigInteger>> ranges, int limit) {
    Set<List<BigInteger>> cells = new HashSet<>();
    long visits = 0;
    for (List<BigInteger> range : ranges) {
      for (BigInteger x = range.get(0); x.compareTo(range.get(1)) <= 0; x = x.add(BigInteger.ONE)) {
        for (BigInteger y = range.get(2);
            y.compareTo(range.get(3)) <= 0;
            y = y.add(BigInteger.ONE)) {
          Rejection.unless(
              ++visits <= MAX_VISITS, "the grid is past the limit of 2^27 cell visits");
          cells.add(List.of(x, y.multiply(SPREAD)));
          if (cells.size() >= limit) {
            return limit;
          }
        }
      }
    }
    return cells.size();
  }
}
