package org.distrep.approx.internal.refinement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.collection.IndexSort;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rectangle;

/** Renumbers rectangles in strips, so that neighbours in the plane are near in memory. */
final class SpatialOrder {
  private final int[] originals;

  SpatialOrder(Instance instance) {
    int n = instance.size();
    int[] byHeight = IndexSort.ascending(n, offsets(instance, Rectangle::ymin));
    IntToDoubleFunction across = offsets(instance, Rectangle::xmin);
    originals = new int[n];
    int strip = 4 * (int) Math.sqrt(n) + 1;
    for (int start = 0; start < n; start += strip) {
      int first = start;
      int[] order =
          IndexSort.ascending(
              Math.min(strip, n - start), i -> across.applyAsDouble(byHeight[first + i]));
      for (int i = 0; i < order.length; i++) {
        originals[start + i] = byHeight[start + order[i]];
      }
    }
  }

  <T> List<T> apply(List<T> values) {
    return IntStream.of(originals).mapToObj(values::get).toList();
  }

  <T> List<T> undo(List<T> values) {
    List<T> restored = new ArrayList<>(values);
    for (int i = 0; i < originals.length; i++) {
      restored.set(originals[i], values.get(i));
    }
    return List.copyOf(restored);
  }

  /** Any order is correct, so it does not matter if doubles fail to tell the edges apart. */
  private static IntToDoubleFunction offsets(
      Instance instance, Function<Rectangle, BigFraction> edge) {
    double[] edges =
        instance.rectangles().stream()
            .map(edge)
            .mapToDouble(
                value -> value.getNumerator().doubleValue() / value.getDenominator().doubleValue())
            .toArray();
    double least = Arrays.stream(edges).min().orElse(0);
    return i -> edges[i] - least;
  }
}
