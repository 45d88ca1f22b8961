package org.distrep.exact.internal.search.frame;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.scaled.Spacing;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Refutation;
import org.distrep.exact.internal.search.ints.Ints;
import org.jspecify.annotations.Nullable;

/** The pairs of rectangles that can be within a given reach of each other. Others cost nothing. */
public final class Pairs {
  /** Bounds the memory of a search, which holds a few hundred bytes for each pair. */
  private static final int LIMIT = 300_000;

  /** Exceeds the rounding error of a length in the unit square. */
  private static final double ROUNDING = 0x1p-48;

  public final int count;
  public final int[] first;
  public final int[] second;

  /** For each rectangle, the pairs that it belongs to. */
  public final int[][] around;

  /** A measure in the frame that every pair outside this list exceeds. */
  public final BigFraction reach;

  private final Spacing spacing;

  private Pairs(Frame frame, int[] first, int[] second, BigFraction reach) {
    int size = frame.size;
    spacing = frame.spacing;
    this.count = first.length;
    this.first = first;
    this.second = second;
    this.reach = reach;
    int[] degree = new int[size];
    for (int pair = 0; pair < count; pair++) {
      degree[first[pair]]++;
      degree[second[pair]]++;
    }
    around = new int[size][];
    Arrays.setAll(around, i -> new int[degree[i]]);
    for (int pair = count - 1; pair >= 0; pair--) {
      around[first[pair]][--degree[first[pair]]] = pair;
      around[second[pair]][--degree[second[pair]]] = pair;
    }
  }

  /** Finds the pairs by a sweep. Returns null if they are too many or the budget runs out. */
  public static @Nullable Pairs within(Frame frame, BigFraction reach, Budget budget) {
    double range = frame.unitLength(reach) + ROUNDING;
    Integer[] order = new Integer[frame.size];
    Arrays.setAll(order, i -> i);
    double[] left = new double[frame.size];
    Arrays.setAll(left, i -> frame.low[2 * i] - range * frame.spacing.half(i, 0));
    Arrays.sort(order, Comparator.comparingDouble(i -> left[i]));
    Ints first = new Ints();
    Ints second = new Ints();
    for (int a = 0; a < frame.size; a++) {
      if (first.size() > LIMIT || budget.isSpent()) {
        return null;
      }
      int i = order[a];
      double right = frame.high[2 * i] + range * frame.spacing.half(i, 0);
      for (int b = a + 1; b < frame.size && left[order[b]] <= right; b++) {
        int j = order[b];
        if (mayBeWithin(frame, i, j, range)) {
          first.add(Math.min(i, j));
          second.add(Math.max(i, j));
        }
      }
    }
    return new Pairs(frame, first.toArray(), second.toArray(), reach);
  }

  /** Finds the pairs among a few rectangles, which takes no budget. */
  public static Pairs within(Frame frame, BigFraction reach) {
    Ints first = new Ints();
    Ints second = new Ints();
    double range = frame.unitLength(reach) + ROUNDING;
    for (int j = 1; j < frame.size; j++) {
      for (int i = 0; i < j; i++) {
        if (mayBeWithin(frame, i, j, range)) {
          first.add(i);
          second.add(j);
        }
      }
    }
    return new Pairs(frame, first.toArray(), second.toArray(), reach);
  }

  private static boolean mayBeWithin(Frame frame, int i, int j, double range) {
    return frame.spacing.distance(i, j, gap(frame, 2 * i, 2 * j), gap(frame, 2 * i + 1, 2 * j + 1))
        <= range;
  }

  /** Returns the least bound that a pair in the list sets by its farthest corners. */
  public Optional<Refutation> tightestBound(Frame frame, Budget budget) {
    double least = Double.POSITIVE_INFINITY;
    for (int pair = 0; pair < count; pair++) {
      least = Math.min(least, farthest(frame, pair));
    }
    Refutation best = null;
    for (int pair = 0; pair < count; pair++) {
      if (farthest(frame, pair) <= least + ROUNDING) {
        Refutation bound = frame.problem.pairBound(first[pair], second[pair]);
        best = best == null || bound.measure().compareTo(best.measure()) < 0 ? bound : best;
        if (budget.isSpent()) {
          break;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns how far apart in x a pair must be to reach a distance by that alone. */
  public double needed(int pair, double distance) {
    return distance * spacing.width(first[pair], second[pair]);
  }

  /** Returns the distance of a pair's points. */
  public double distance(int pair, double[] points) {
    double dx = points[2 * second[pair]] - points[2 * first[pair]];
    double dy = points[2 * second[pair] + 1] - points[2 * first[pair] + 1];
    return spacing.distance(first[pair], second[pair], dx, dy);
  }

  /** Returns the side of the first point's ball that the second lies towards. */
  public int side(int pair, double[] points) {
    int i = first[pair];
    int j = second[pair];
    return spacing
        .metric()
        .side(
            (points[2 * j] - points[2 * i]) / spacing.width(i, j),
            (points[2 * j + 1] - points[2 * i + 1]) / spacing.height(i, j));
  }

  /** Returns the pair of two points, the lesser first, that are in the list. */
  public int of(int i, int j) {
    return Arrays.stream(around[i]).filter(pair -> second[pair] == j).findFirst().orElseThrow();
  }

  public double leastDistance(double[] points) {
    double least = Double.POSITIVE_INFINITY;
    for (int pair = 0; pair < count; pair++) {
      least = Math.min(least, distance(pair, points));
    }
    return least;
  }

  /** Rates each pair between 0 and 1, the higher the less room it has. */
  public double[] tightness(Frame frame) {
    double[] rating = new double[count];
    Arrays.setAll(rating, pair -> 1 / (1 + farthest(frame, pair)));
    return rating;
  }

  private double farthest(Frame frame, int pair) {
    int a = 2 * first[pair];
    int b = 2 * second[pair];
    return spacing.distance(
        first[pair], second[pair], span(frame, a, b), span(frame, a + 1, b + 1));
  }

  private static double span(Frame frame, int a, int b) {
    return Math.max(frame.high[a] - frame.low[b], frame.high[b] - frame.low[a]);
  }

  private static double gap(Frame frame, int a, int b) {
    return Math.max(0, Math.max(frame.low[a] - frame.high[b], frame.low[b] - frame.high[a]));
  }
}
