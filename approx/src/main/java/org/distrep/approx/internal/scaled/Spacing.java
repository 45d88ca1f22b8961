package org.distrep.approx.internal.scaled;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.distrep.corpus.Size;
import org.jspecify.annotations.Nullable;

/**
 * How far apart each pair must be. An item has a width and a height, and those of a pair are the
 * means of its two. A pair's distance is the length of its difference in units of those.
 */
public final class Spacing {
  /** The side that a bare point counts as having, where only its own movement is in question. */
  private static final double BARE_SIDE = 0.5;

  private final Metric metric;
  // Half the width and half the height of each item in turn, unless all items are 1 by 1.
  private final double @Nullable [] halves;

  private Spacing(Metric metric, double @Nullable [] halves) {
    this.metric = metric;
    this.halves = halves;
  }

  /**
   * Takes sizes in units of the least, or none for the paper's spacing, which asks the same of
   * every pair.
   */
  public static Spacing of(Metric metric, List<Size> sizes) {
    double[] halves =
        sizes.stream()
            .flatMap(size -> Stream.of(size.width(), size.height()))
            .mapToDouble(side -> side.doubleValue() / 2)
            .toArray();
    return new Spacing(metric, Arrays.stream(halves).allMatch(half -> half == 0.5) ? null : halves);
  }

  /** Returns this spacing of so many items, after shrinking some by a factor of at most 1. */
  public Spacing shrunk(int count, List<Integer> items, double factor) {
    double[] smaller = new double[2 * count];
    Arrays.setAll(smaller, k -> half(k / 2, k % 2));
    for (int item : items) {
      smaller[2 * item] *= factor;
      smaller[2 * item + 1] *= factor;
    }
    return new Spacing(metric, smaller);
  }

  /** Returns the spacing of some of the items. */
  public Spacing subset(int[] items) {
    return halves == null
        ? this
        : new Spacing(
            metric,
            IntStream.range(0, 2 * items.length)
                .mapToDouble(k -> half(items[k / 2], k % 2))
                .toArray());
  }

  public Metric metric() {
    return metric;
  }

  public boolean isUniform() {
    return halves == null;
  }

  /** Returns half an item's width for the axis 0, and half its height for 1. */
  public double half(int p, int axis) {
    return halves == null ? 0.5 : halves[2 * p + axis];
  }

  /** Returns an item's width or height, which is positive even for a bare point. */
  public double own(int p, int axis) {
    return halves == null ? 1 : Math.max(BARE_SIDE, 2 * halves[2 * p + axis]);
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

  /**
   * Returns the distance of two items whose places differ by (dx, dy). It is infinite if both are
   * bare.
   */
  public double distance(int p, int q, double dx, double dy) {
    return width(p, q) == 0
        ? Double.POSITIVE_INFINITY
        : metric.length(dx / width(p, q), dy / height(p, q));
  }

  /** Tells whether that distance is below a limit, which takes no square root. */
  public boolean areNearer(int p, int q, double dx, double dy, double limit) {
    return metric.isShorter(dx / width(p, q), dy / height(p, q), limit);
  }

  /** Tells whether an item moves by less than a limit, in units of its own size. */
  public boolean movesLess(int p, double dx, double dy, double limit) {
    return metric.isShorter(dx / own(p, 0), dy / own(p, 1), limit);
  }

  /**
   * Tells whether two items can trade places without a change to any distance that doubles show.
   */
  public boolean areAlike(int p, int q) {
    return half(p, 0) == half(q, 0) && half(p, 1) == half(q, 1);
  }
}
