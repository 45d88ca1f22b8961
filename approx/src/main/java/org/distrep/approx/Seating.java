package org.distrep.approx;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Which rectangle holds which blocker shape. A shape gets a numbered seat when it is first taken,
 * and keeps it as it changes hands.
 */
final class Seating {
  static final int NONE = -1;

  private static final int TILE_BITS = 4;
  private static final int TILE = 1 << TILE_BITS;

  private final int[] seatOf;
  private final int[] holders;
  // The column and then the row of each seat.
  private final long[] sites;
  private int seats;
  // A chained hash table of seats, by site. Most matchings never ask, so it is filled on demand.
  private int[] firstInBucket = {};
  private int[] nextInBucket = {};
  private int indexed;

  Seating(int rectangles) {
    seatOf = new int[rectangles];
    Arrays.fill(seatOf, NONE);
    holders = new int[rectangles];
    sites = new long[2 * rectangles];
  }

  /** Gives a rectangle a shape that nobody has held. Any seat that it had is to be handed on. */
  void seat(int r, Site shape) {
    sites[2 * seats] = shape.column();
    sites[2 * seats + 1] = shape.row();
    handOver(seats++, r);
  }

  /** Gives a seat to a rectangle. Its holder has moved on, or has been evicted. */
  void handOver(int seat, int r) {
    seatOf[r] = seat;
    holders[seat] = r;
  }

  /** Leaves the holder of a seat without one, and returns that rectangle. */
  int evict(int seat) {
    seatOf[holders[seat]] = NONE;
    return holders[seat];
  }

  int seatOf(int r) {
    return seatOf[r];
  }

  int holder(int seat) {
    return holders[seat];
  }

  @Nullable Site shapeOf(int r) {
    return seatOf[r] == NONE ? null : new Site(sites[2 * seatOf[r]], sites[2 * seatOf[r] + 1]);
  }

  /** Returns the seat of a shape, or NONE if nobody holds it. */
  int seatAt(Site shape) {
    if (firstInBucket.length == 0) {
      firstInBucket = new int[8 * Integer.highestOneBit(seatOf.length)];
      Arrays.fill(firstInBucket, NONE);
      nextInBucket = new int[seatOf.length];
    }
    for (; indexed < seats; indexed++) {
      int bucket = bucket(sites[2 * indexed], sites[2 * indexed + 1]);
      nextInBucket[indexed] = firstInBucket[bucket];
      firstInBucket[bucket] = indexed;
    }
    int seat = firstInBucket[bucket(shape.column(), shape.row())];
    while (seat != NONE
        && (sites[2 * seat] != shape.column() || sites[2 * seat + 1] != shape.row())) {
      seat = nextInBucket[seat];
    }
    return seat;
  }

  /** The sites of one tile get consecutive buckets, since they are asked for together. */
  private int bucket(long column, long row) {
    int tile = PairTable.hash(column >> TILE_BITS, row >> TILE_BITS, Integer.SIZE);
    return (int) (tile + (row & (TILE - 1)) * TILE + (column & (TILE - 1)))
        & (firstInBucket.length - 1);
  }
}
