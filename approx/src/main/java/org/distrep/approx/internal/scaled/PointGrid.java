package org.distrep.approx.internal.scaled;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Movable points, hashed by cell, so that those near a place are found in O(1). Items of about one
 * size share a layer, whose cells suit that size. So a giant does not coarsen the cells of the
 * rest.
 */
public final class PointGrid {
  private static final int NONE = -1;
  // So few points are scanned faster than they are hashed.
  private static final int FEW = 24;

  /** Items whose sides differ by less than a factor of four, with their greatest half sides. */
  private static final class Layer {
    final int[] members;
    final int[] firstInBucket;
    final int rowLength;
    final double halfWidth;
    final double halfHeight;
    double columnsPerUnit;
    double rowsPerUnit;

    Layer(int[] members, Spacing spacing) {
      this.members = members;
      firstInBucket = new int[4 * Integer.highestOneBit(Math.max(FEW, members.length))];
      // Rows of cells start a golden section apart, so four neighbouring cells never share a
      // bucket.
      rowLength = (int) (firstInBucket.length * 0.381966) | 1;
      halfWidth = IntStream.of(members).mapToDouble(p -> spacing.half(p, 0)).max().orElse(0);
      halfHeight = IntStream.of(members).mapToDouble(p -> spacing.half(p, 1)).max().orElse(0);
    }

    long column(double x) {
      return (long) (x * columnsPerUnit);
    }

    long row(double y) {
      return (long) (y * rowsPerUnit);
    }

    int bucket(long column, long row) {
      return (int) (column + row * rowLength) & (firstInBucket.length - 1);
    }
  }

  private final double[] xs;
  private final double[] ys;
  private final Spacing spacing;
  private final Layer[] layers;
  private final Layer[] layerOf;
  private final int[] nextInBucket;
  private final int[] found;
  private final double usualArea;
  private double reach;

  /** Takes the points' coordinates, which from now on change only through {@link #move}. */
  public PointGrid(double[] xs, double[] ys, Spacing spacing, double reach) {
    this.xs = xs;
    this.ys = ys;
    this.spacing = spacing;
    nextInBucket = new int[xs.length];
    found = new int[xs.length];
    layerOf = new Layer[xs.length];
    Stream<int[]> groups =
        spacing.isUniform()
            ? Stream.of(IntStream.range(0, xs.length).toArray())
            : IntStream.range(0, xs.length)
                .boxed()
                .collect(
                    Collectors.groupingBy(
                        p -> List.of(order(p, 0), order(p, 1)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(group -> group.stream().mapToInt(p -> p).toArray());
    layers = groups.map(members -> new Layer(members, spacing)).toArray(Layer[]::new);
    for (Layer layer : layers) {
      for (int point : layer.members) {
        layerOf[point] = layer;
      }
    }
    double[] areas =
        spacing.isUniform()
            ? new double[0]
            : IntStream.range(0, xs.length)
                .filter(p -> spacing.half(p, 0) > 0)
                .mapToDouble(p -> spacing.own(p, 0) * spacing.own(p, 1))
                .sorted()
                .toArray();
    usualArea = areas.length == 0 ? 1 : areas[areas.length / 2];
    setReach(reach);
  }

  private int order(int point, int axis) {
    return (Math.getExponent(spacing.half(point, axis)) + 1) >> 1;
  }

  /** Sets the distance up to which {@link #findNear} must see. */
  public void setReach(double distance) {
    reach = distance;
    for (Layer layer : layers) {
      layer.columnsPerUnit = 0.25 / (reach * Math.max(0.5, layer.halfWidth));
      layer.rowsPerUnit = 0.25 / (reach * Math.max(0.5, layer.halfHeight));
      Arrays.fill(layer.firstInBucket, NONE);
    }
    for (int point = 0; point < xs.length; point++) {
      link(point, layerOf[point]);
    }
  }

  public void move(int point, double x, double y) {
    Layer layer = layers.length == 1 ? layers[0] : layerOf[point];
    int from = layer.bucket(layer.column(xs[point]), layer.row(ys[point]));
    xs[point] = x;
    ys[point] = y;
    if (layer.bucket(layer.column(x), layer.row(y)) != from) {
      unlink(point, layer, from);
      link(point, layer);
    }
  }

  /**
   * Finds the items within reach of one that stood at a place, and some others. Returns how many.
   */
  public int findNear(int point, double x, double y) {
    if (xs.length <= FEW) {
      for (int other = 0; other < xs.length; other++) {
        found[other] = other;
      }
      return xs.length;
    }
    if (!spacing.isUniform()) {
      return findWithin(point, x, y, 0, reach);
    }
    Layer layer = layers[0];
    long column = (long) (x * layer.columnsPerUnit + 0.5);
    long row = (long) (y * layer.rowsPerUnit + 0.5);
    int near = 0;
    for (int cell = 0; cell < 4; cell++) {
      int other = layer.firstInBucket[layer.bucket(column - (cell & 1), row - (cell >> 1))];
      for (; other != NONE; other = nextInBucket[other]) {
        found[near++] = other;
      }
    }
    return near;
  }

  /**
   * Finds just the items that could be within a distance, in x and in y, of one that stood within a
   * margin of a place. Returns how many.
   */
  public int findWithin(int point, double x, double y, double margin, double distance) {
    int count = 0;
    for (Layer layer : layers) {
      double halfWidth = spacing.half(point, 0) + layer.halfWidth;
      if (halfWidth == 0) {
        continue;
      }
      double across = margin + distance * halfWidth;
      double up = margin + distance * (spacing.half(point, 1) + layer.halfHeight);
      if (4 * across * layer.columnsPerUnit * up * layer.rowsPerUnit
              + 2 * (across * layer.columnsPerUnit + up * layer.rowsPerUnit)
          > layer.members.length) {
        for (int other : layer.members) {
          if (isWithin(point, x, y, margin, distance, other)) {
            found[count++] = other;
          }
        }
        continue;
      }
      for (long row = layer.row(y - up); row <= layer.row(y + up); row++) {
        for (long column = layer.column(x - across); column <= layer.column(x + across); column++) {
          for (int other = layer.firstInBucket[layer.bucket(column, row)];
              other != NONE;
              other = nextInBucket[other]) {
            if (isWithin(point, x, y, margin, distance, other)
                && layer.column(xs[other]) == column
                && layer.row(ys[other]) == row) {
              found[count++] = other;
            }
          }
        }
      }
    }
    return count;
  }

  private boolean isWithin(
      int point, double x, double y, double margin, double distance, int other) {
    return Math.abs(xs[other] - x) <= margin + distance * spacing.width(point, other)
        && Math.abs(ys[other] - y) <= margin + distance * spacing.height(point, other);
  }

  /** Returns one of the points that the latest search found. */
  public int found(int index) {
    return found[index];
  }

  /** Returns about how many searches for the median item one search for a given item is worth. */
  public int effort(int point) {
    return spacing.isUniform()
        ? 1
        : 1
            + (int) Math.min(xs.length, spacing.own(point, 0) * spacing.own(point, 1) / usualArea)
                / FEW;
  }

  private void link(int point, Layer layer) {
    int bucket = layer.bucket(layer.column(xs[point]), layer.row(ys[point]));
    nextInBucket[point] = layer.firstInBucket[bucket];
    layer.firstInBucket[bucket] = point;
  }

  private void unlink(int point, Layer layer, int bucket) {
    int before = layer.firstInBucket[bucket];
    if (before == point) {
      layer.firstInBucket[bucket] = nextInBucket[point];
      return;
    }
    while (nextInBucket[before] != point) {
      before = nextInBucket[before];
    }
    nextInBucket[before] = nextInBucket[point];
  }
}
