package org.distrep.properties.internal.result;

import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** Ratios counted in bins that are fine near 1 and wide above, whatever the factor. */
public final class Spread {
  private static final NavigableSet<Double> UPPER_EDGES =
      new TreeSet<>(
          List.of(
              0.5,
              0.999,
              1.001,
              1.01,
              1.02,
              1.05,
              1.1,
              1.2,
              1.35,
              1.5,
              1.75,
              2.0,
              2.5,
              3.0,
              3.5,
              4.0,
              4.5,
              5.0,
              5.5,
              6.0,
              8.0,
              10.0,
              20.0,
              100.0,
              Double.POSITIVE_INFINITY));

  private final NavigableMap<Double, Long> counts = new TreeMap<>();

  public void add(double ratio, long times) {
    counts.merge(Objects.requireNonNull(UPPER_EDGES.ceiling(ratio)), times, Long::sum);
  }

  /** Returns the count up to each edge, from the first bin that has any to the last. */
  public SortedMap<Double, Long> bins() {
    SortedMap<Double, Long> bins = new TreeMap<>();
    if (!counts.isEmpty()) {
      UPPER_EDGES
          .subSet(counts.firstKey(), true, counts.lastKey(), true)
          .forEach(edge -> bins.put(edge, counts.getOrDefault(edge, 0L)));
    }
    return bins;
  }
}
