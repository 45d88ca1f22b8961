package org.distrep.approx.internal.collection;

/** A hash table from pairs of longs to longs other than zero, without boxing. */
public final class PairTable {
  // Each slot is the two parts of its key and then its value, so a look-up reads one cache line.
  private static final int SLOT = 3;
  private static final int CACHED_BITS = 14;
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;
  private static final long SCRAMBLE = 0xC2B2AE3D27D4EB4FL;

  private long[] slots;
  private int bits;
  private int size;

  public PairTable(int expectedSize) {
    bits = 3;
    while (capacity() < expectedSize) {
      bits++;
    }
    slots = new long[SLOT << bits];
  }

  /** Returns a hash of the given number of bits. */
  public static int hash(long first, long second, int bits) {
    long mixed = first * GOLDEN + Long.rotateLeft(second, Short.SIZE);
    return (int) (((mixed ^ (mixed >>> Integer.SIZE)) * SCRAMBLE) >>> (Long.SIZE - bits));
  }

  /** Returns the value, or zero if there is none. */
  public long get(long first, long second) {
    return slots[find(first, second) + 2];
  }

  public void put(long first, long second, long value) {
    int at = find(first, second);
    boolean isNew = slots[at + 2] == 0;
    slots[at] = first;
    slots[at + 1] = second;
    slots[at + 2] = value;
    if (isNew && ++size > capacity()) {
      grow();
    }
  }

  /** A table that fits in the cache is kept sparse, since collisions then cost more than space. */
  private long capacity() {
    return bits < CACHED_BITS ? (1L << bits) / 5 : (2L << bits) / 3;
  }

  private int find(long first, long second) {
    int at = SLOT * hash(first, second, bits);
    while (slots[at + 2] != 0 && (slots[at] != first || slots[at + 1] != second)) {
      at = at + SLOT == slots.length ? 0 : at + SLOT;
    }
    return at;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[SLOT << ++bits];
    for (int at = 0; at < old.length; at += SLOT) {
      if (old[at + 2] != 0) {
        System.arraycopy(old, at, slots, find(old[at], old[at + 1]), SLOT);
      }
    }
  }
}
