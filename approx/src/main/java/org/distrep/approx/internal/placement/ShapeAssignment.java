package org.distrep.approx.internal.placement;

import java.util.Arrays;
import org.distrep.approx.internal.collection.PairTable;
import org.distrep.approx.internal.grid.Site;
import org.jspecify.annotations.Nullable;

/**
 * Which rectangle holds which blocker shape. A shape gets a numbered slot when it is first taken,
 * and keeps it as it changes hands.
 */
final class ShapeAssignment {
  static final int NONE = -1;

  private static final int TILE_BITS = 4;
  private static final int TILE = 1 << TILE_BITS;

  private final int[] slotOf;
  private final int[] holders;
  // The column and then the row of each slot.
  private final long[] sites;
  private int slots;
  // A chained hash table of slots, by site. Most matchings never ask, so it is filled on demand.
  private int[] firstInBucket = {};
  private int[] nextInBucket = {};
  private int indexed;

  ShapeAssignment(int rectangles) {
    slotOf = new int[rectangles];
    Arrays.fill(slotOf, NONE);
    holders = new int[rectangles];
    sites = new long[2 * rectangles];
  }

  /** Gives a rectangle a shape that nobody has held. Any slot that it had is to be handed on. */
  void assign(int r, Site shape) {
    sites[2 * slots] = shape.column();
    sites[2 * slots + 1] = shape.row();
    handOver(slots++, r);
  }

  /** Gives a slot to a rectangle. Its holder has moved on, or has been evicted. */
  void handOver(int slot, int r) {
    slotOf[r] = slot;
    holders[slot] = r;
  }

  /** Leaves the holder of a slot without one, and returns that rectangle. */
  int evict(int slot) {
    slotOf[holders[slot]] = NONE;
    return holders[slot];
  }

  int slotOf(int r) {
    return slotOf[r];
  }

  int holder(int slot) {
    return holders[slot];
  }

  @Nullable Site shapeOf(int r) {
    return slotOf[r] == NONE ? null : new Site(sites[2 * slotOf[r]], sites[2 * slotOf[r] + 1]);
  }

  /** Returns the slot of a shape, or NONE if nobody holds it. */
  int slotAt(Site shape) {
    if (firstInBucket.length == 0) {
      firstInBucket = new int[8 * Integer.highestOneBit(slotOf.length)];
      Arrays.fill(firstInBucket, NONE);
      nextInBucket = new int[slotOf.length];
    }
    for (; indexed < slots; indexed++) {
      int bucket = bucket(sites[2 * indexed], sites[2 * indexed + 1]);
      nextInBucket[indexed] = firstInBucket[bucket];
      firstInBucket[bucket] = indexed;
    }
    int slot = firstInBucket[bucket(shape.column(), shape.row())];
    while (slot != NONE
        && (sites[2 * slot] != shape.column() || sites[2 * slot + 1] != shape.row())) {
      slot = nextInBucket[slot];
    }
    return slot;
  }

  /** The sites of one tile get consecutive buckets, since they are asked for together. */
  private int bucket(long column, long row) {
    int tile = PairTable.hash(column >> TILE_BITS, row >> TILE_BITS, Integer.SIZE);
    return (int) (tile + (row & (TILE - 1)) * TILE + (column & (TILE - 1)))
        & (firstInBucket.length - 1);
  }
}
