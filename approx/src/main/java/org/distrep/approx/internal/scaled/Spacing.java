package org.distrep.approx.internal.scaled;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far apart each pair must be. An item has a width and a height, and those of a pair are the
 * means of its two. A pair's distance is the length of its difference in units of those.
 */
public final class Spacing {
  private final Metric metric;
  // Half the width and half the height of each item in turn, unless all items are 1 by 1.
  private final double @Nullable [] halves;

  private Spacing(Metric metric, double @Nullable [] halves) {
    this.metric = metric;
    this.halves = halves;
  }

  /** Returns the paper's spacing, which asks the same of every pair. */
  public static Spacing uniform(Metric metric) {
    return new Spacing(metric, null);
  }

  /** Returns this spacing of so many items, after shrinking some by a factor of at most 1. */
  public Spacing shrunk(int count, List<Integer> items, double factor) {
    double[] smaller = new double[2 * count];
    Arrays.setAll(smaller, k -> halves == null ? 0.5 : halves[k]);
    for (int item : items) {
      smaller[2 * item] *= factor;
      smaller[2 * item + 1] *= factor;
    }
    return new Spacing(metric, smaller);
  }

  public Metric metric() {
    return metric;
  }

  public double width(int p, int q) {
    return halves == null ? 1 : halves[2 * p] + halves[2 * q];
  }

  public double height(int p, int q) {
    return halves == null ? 1 : halves[2 * p + 1] + halves[2 * q + 1];
  }

  /** Returns the width for a side across u, and the height for one across v. */
  public double across(int p, int q, int side) {
    return side % 2 == 0 ? width(p, q) : height(p, q);
  }

  /** Returns the distance of two items whose places differ by (dx, dy). */
  public double distance(int p, int q, double dx, double dy) {
    return metric.length(dx / width(p, q), dy / height(p, q));
  }

  /** Tells whether that distance is below a limit, which takes no square root. */
  public boolean areNearer(int p, int q, double dx, double dy, double limit) {
    return metric.isShorter(dx / width(p, q), dy / height(p, q), limit);
  }

  /** Tells whether two items can trade places without a change to any distance. */
  public boolean areAlike(int p, int q) {
    return width(p, p) == width(q, q) && height(p, p) == height(q, q);
  }
}
