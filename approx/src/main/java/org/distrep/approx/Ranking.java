package org.distrep.approx;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Sorts indices by a key without boxing them, for orders that only guide a heuristic. */
final class Ranking {
  private Ranking() {}

  /** Returns 0 to count − 1 by ascending key. Keys are not negative, and count as floats. */
  static int[] ascending(int count, IntToDoubleFunction key) {
    long[] packed = new long[count];
    Arrays.setAll(
        packed, i -> (long) Float.floatToIntBits((float) key.applyAsDouble(i)) << Integer.SIZE | i);
    Arrays.sort(packed);
    int[] order = new int[count];
    Arrays.setAll(order, rank -> (int) packed[rank]);
    return order;
  }
}
