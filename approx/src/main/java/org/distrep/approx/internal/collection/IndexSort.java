package org.distrep.approx.internal.collection;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Sorts indices by a key. */
public final class IndexSort {
  private IndexSort() {}

  /** Returns 0 to count − 1 by ascending key. Keys are not negative, and are rounded to floats. */
  public static int[] ascending(int count, IntToDoubleFunction key) {
    long[] packed = new long[count];
    Arrays.setAll(
        packed, i -> (long) Float.floatToIntBits((float) key.applyAsDouble(i)) << Integer.SIZE | i);
    Arrays.sort(packed);
    int[] order = new int[count];
    Arrays.setAll(order, rank -> (int) packed[rank]);
    return order;
  }

  /** Returns the indices of some numbers by ascending value, exactly. */
  public static int[] ascending(BigInteger[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparing(i -> values[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
