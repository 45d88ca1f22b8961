package org.distrep.exact.internal.core;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Rectangle;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.LowerBound;
import org.distrep.exact.internal.engine.Problem;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.engine.Vector;
import org.jspecify.annotations.Nullable;

/**
 * Places points greedily, the smallest rectangles first, each at the first of a few spots that is
 * far enough from all before it. Success is exact; failure proves nothing.
 */
final class GreedyPlacement {
  private static final int CORNERS = 4;
  private static final int SPOTS = 64;
  private static final int SPOTS_PER_STEP = 8;

  /** A spot is given by its shares of the width and the height, in this many bits. */
  private static final int SHARE_BITS = 32;

  private static final BigInteger WHOLE = BigInteger.ONE.shiftLeft(SHARE_BITS);

  /** A rectangle that found no spot, and one that was in its way. */
  record Clash(int rectangle, int obstacle) {}

  private final Problem problem;
  private final Threshold threshold;
  private final Lattice lattice;
  private final SplittableRandom random = new SplittableRandom(0);
  private final List<Box> boxes = new ArrayList<>();
  private final Map<Integer, Vector> pinned = new TreeMap<>();
  private List<Box> bySize = List.of();

  GreedyPlacement(Problem problem, Threshold threshold) {
    this.problem = problem;
    this.threshold = threshold;
    lattice = new Lattice(problem, threshold);
  }

  /** Tries once to reach a positive measure. */
  static Finding at(Problem problem, BigFraction measure, Budget budget) {
    GreedyPlacement scatter = new GreedyPlacement(problem, Threshold.atLeast(measure));
    List<Clash> clashes = scatter.place(1, budget);
    return clashes != null && clashes.isEmpty() ? scatter.placement(budget) : Finding.OPEN;
  }

  /** Lowers a positive measure ever faster until it is reached, as a small enough one always is. */
  static Finding atAnyDistance(Problem problem, BigFraction first, Budget budget) {
    BigFraction measure = first;
    Finding finding = at(problem, measure, budget);
    for (int digits = 1;
        finding instanceof Finding.Open && !budget.isSpent();
        digits += 1 + digits / 2) {
      measure = measure.divide(BigInteger.TEN.pow(digits));
      finding = at(problem, measure, budget);
    }
    return finding;
  }

  void pin(int rectangle, Vector point) {
    pinned.put(rectangle, point);
  }

  /**
   * Places the pinned points and then the others, each where it was before if that is still free.
   * Stops after the given number of failures. Returns null if the budget runs out.
   */
  @Nullable List<Clash> place(int failureLimit, Budget budget) {
    if (!prepare(budget)) {
      return null;
    }
    lattice.clear();
    List<Clash> clashes = new ArrayList<>();
    pinned.forEach(
        (index, point) -> {
          lattice.move(
              index,
              lattice.round(point.x(), 0).longValue(),
              lattice.round(point.y(), 1).longValue());
          lattice
              .obstacle(index, this::point)
              .ifPresent(other -> clashes.add(new Clash(index, other)));
          lattice.add(index);
        });
    int failures = 0;
    for (Box box : bySize) {
      if (!budget.spend(1)) {
        return null;
      } else if (!pinned.containsKey(box.index)
          && !place(box, clashes, budget)
          && ++failures == failureLimit) {
        break;
      }
    }
    return clashes;
  }

  private boolean prepare(Budget budget) {
    while (boxes.size() < problem.size()) {
      if (budget.isSpent()) {
        return false;
      }
      boxes.add(new Box(boxes.size()));
    }
    if (bySize.isEmpty()) {
      bySize = boxes.stream().sorted(Comparator.comparingDouble(box -> box.size)).toList();
    }
    return true;
  }

  private boolean place(Box box, List<Clash> clashes, Budget budget) {
    int before = clashes.size();
    int spots = problem.rectangles().get(box.index).isPoint() ? 1 : SPOTS;
    for (int spot = 0; spot < spots; spot++) {
      box.moveTo(spot);
      OptionalInt obstacle = lattice.obstacle(box.index, this::point);
      if (obstacle.isEmpty()) {
        lattice.add(box.index);
        clashes.subList(before, clashes.size()).clear();
        return true;
      }
      clashes.add(new Clash(box.index, obstacle.getAsInt()));
      if ((spot + 1) % SPOTS_PER_STEP == 0) {
        budget.spend(1);
      }
    }
    return false;
  }

  /** Returns the placed rectangles near one, but for those so long that they always find a spot. */
  List<Integer> neighbours(int rectangle) {
    double roomy = 4.0 * problem.size() * lattice.reach();
    return lattice.around(rectangle).stream().filter(i -> boxes.get(i).size < roomy).toList();
  }

  /** Returns the points after a round without clashes. */
  Finding placement(Budget budget) {
    List<Vector> points = new ArrayList<>();
    while (points.size() < problem.size()) {
      if (budget.nanosLeft() <= 0) {
        return Finding.OPEN;
      }
      points.add(point(points.size()));
    }
    return new LowerBound(points, threshold.measure());
  }

  private Vector point(int index) {
    Vector point = pinned.get(index);
    if (point != null) {
      return point;
    }
    Rectangle rectangle = problem.rectangles().get(index);
    return new Vector(
        between(rectangle.xmin(), rectangle.xmax(), boxes.get(index).shareX),
        between(rectangle.ymin(), rectangle.ymax(), boxes.get(index).shareY));
  }

  private static BigFraction between(BigFraction min, BigFraction max, long share) {
    if (share == 0 || share == 1L << SHARE_BITS) {
      return share == 0 ? min : max;
    }
    return min.add(max.subtract(min).multiply(BigFraction.of(BigInteger.valueOf(share), WHOLE)));
  }

  /** A rectangle on the lattice, with its current spot. */
  private final class Box {
    final int index;
    final long left;
    final long bottom;
    final BigInteger width;
    final BigInteger height;
    final double size;
    long shareX;
    long shareY;

    Box(int index) {
      this.index = index;
      Rectangle rectangle = problem.rectangles().get(index);
      BigInteger x = lattice.round(rectangle.xmin(), 0);
      BigInteger y = lattice.round(rectangle.ymin(), 1);
      left = x.longValue();
      bottom = y.longValue();
      width = lattice.round(rectangle.xmax(), 0).subtract(x);
      height = lattice.round(rectangle.ymax(), 1).subtract(y);
      size = width.add(height).doubleValue();
    }

    /** Spot 0 is the last one, then come the corners, then random spots on ever finer grids. */
    void moveTo(int spot) {
      if (spot > CORNERS) {
        int bits = (spot - CORNERS + 1) / 2;
        shareX = random.nextLong((1L << bits) + 1) << (SHARE_BITS - bits);
        shareY = random.nextLong((1L << bits) + 1) << (SHARE_BITS - bits);
      } else if (spot > 0) {
        shareX = (spot & 1L) << SHARE_BITS;
        shareY = (spot >> 1 & 1L) << SHARE_BITS;
      }
      lattice.move(index, left + part(width, shareX), bottom + part(height, shareY));
    }

    private static long part(BigInteger length, long share) {
      return length.multiply(BigInteger.valueOf(share)).shiftRight(SHARE_BITS).longValue();
    }
  }
}
