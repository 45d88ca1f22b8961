package org.distrep.exact.internal.search.local;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.distrep.approx.internal.polish.Exploration;
import org.distrep.approx.internal.polish.Incumbent;
import org.distrep.approx.internal.scaled.Intervals;
import org.distrep.approx.internal.scaled.Locator;
import org.distrep.approx.internal.scaled.PointConfiguration;
import org.distrep.approx.internal.scaled.ScaledInstance;
import org.distrep.approx.internal.scaled.Spacing;
import org.distrep.approx.internal.scaled.WorkBudget;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;
import org.jspecify.annotations.Nullable;

/**
 * The local search of the module {@code approx}, on a frame and within a query's budget. Its points
 * are in the unit square, and count for nothing until they have been measured exactly.
 */
public final class Hopping {
  /** The search resolves one of its units, and the ceiling is 2 to this power of them. */
  private static final int BITS = 32;

  /** So many of its looks at a point take about as long as a node of an exhaustive search. */
  private static final int LOOKS_PER_STEP = 48;

  /** The linear programs are dense, and take cubic time. */
  private static final int MOST_POLISHED = 128;

  /** New points are polished after hopping for as long as so many programs take. */
  private static final int PROGRAMS_WAITED = 16;

  /** A smaller rise is the same local optimum again, to more digits. */
  public static final double NEW_OPTIMUM = 1 + 1e-6;

  private final Frame frame;
  private final Pairs pairs;
  private final double unit;
  private final PointConfiguration points;
  private final Incumbent best;
  private final Exploration exploration;
  private final WorkBudget work = WorkBudget.until(() -> !charge());
  private @Nullable Budget payer;
  private long charged;
  private boolean started;
  private double polished;
  private long waited;

  /** Prepares to look for points whose distance in the unit square is up to the ceiling. */
  public Hopping(Frame frame, Pairs pairs, double ceiling, long seed) {
    this(frame, pairs, frame.low, frame.high, frame.spacing, ceiling, seed);
  }

  private Hopping(
      Frame frame,
      Pairs pairs,
      double[] low,
      double[] high,
      Spacing spacing,
      double ceiling,
      long seed) {
    this.frame = frame;
    this.pairs = pairs;
    unit = Math.scalb(1.0, Math.getExponent(ceiling) - BITS);
    ScaledInstance scaled =
        new ScaledInstance(
            intervals(low, high, 0),
            intervals(low, high, 1),
            spacing,
            frame.outlines.stream().map(outline -> new Locator(outline, unit)).toList());
    SplittableRandom random = new SplittableRandom(seed);
    points =
        new PointConfiguration(
            scaled,
            r -> scaled.across().sample(r, 0, random),
            r -> scaled.up().sample(r, 0, random));
    for (int r = 0; r < frame.outlines.size(); r++) {
      points.move(r, points.x(r), points.y(r));
    }
    best = new Incumbent(points, ceiling / unit, distance -> {});
    exploration = new Exploration(points, best, work, seed);
  }

  private Intervals intervals(double[] low, double[] high, int axis) {
    return new Intervals(
        frame.size,
        r -> low[2 * r + axis] / unit,
        r -> high[2 * r + axis] / unit,
        r -> (low[2 * r + axis] + high[2 * r + axis]) / 2 / unit);
  }

  /**
   * Returns a search that goes on from these points, with some of them in given places for good.
   * Those are taken to be smaller by a factor, so that they do not hold each other below the
   * ceiling.
   */
  public Hopping pinning(List<Integer> members, double[] places, double factor) {
    double[] low = frame.low.clone();
    double[] high = frame.high.clone();
    for (int k = 0; k < members.size(); k++) {
      System.arraycopy(places, 2 * k, low, 2 * members.get(k), 2);
      System.arraycopy(places, 2 * k, high, 2 * members.get(k), 2);
    }
    Spacing spacing = frame.spacing.shrunk(frame.size, members, factor);
    Hopping pinned = new Hopping(frame, pairs, low, high, spacing, best.ceiling() * unit, 0);
    pinned.offer(points());
    return pinned;
  }

  /** Returns the best points so far. */
  public double[] points() {
    double[] coordinates = new double[2 * frame.size];
    Arrays.setAll(
        coordinates, k -> unit * (k % 2 == 0 ? best.places().x(k / 2) : best.places().y(k / 2)));
    return coordinates;
  }

  /** Returns the distance of the best points, up to the ceiling. */
  public double distance() {
    return best.distance() * unit;
  }

  /** Returns the points that hold the best distance down, ascending. */
  public List<Integer> jammed(Budget budget) {
    payer = budget;
    return exploration.jammed();
  }

  /** Takes points from elsewhere, if they beat the best so far. */
  public void offer(double[] coordinates) {
    for (int point = 0; point < frame.size; point++) {
      points.move(point, coordinates[2 * point] / unit, coordinates[2 * point + 1] / unit);
    }
    best.offer(best.ceiling());
  }

  /** Hops until the best distance grows or the budget is spent, and tells whether it grew. */
  public boolean run(Budget budget) {
    double before = best.distance();
    while (best.distance() == before && !best.isAtCeiling() && budget.spend(1)) {
      if (!started) {
        tighten(points(), budget);
      } else if (isDueForPolish()) {
        polish(budget);
      } else {
        payer = budget;
        exploration.advance();
        refineIfAbove(before);
      }
    }
    return best.distance() > before;
  }

  /**
   * Moves points to a local optimum of their distance, and keeps them if that is the best so far.
   */
  public void tighten(double[] start, Budget budget) {
    payer = budget;
    double before = best.distance();
    if (started) {
      exploration.tighten(r -> start[2 * r] / unit, r -> start[2 * r + 1] / unit);
    } else {
      exploration.spread(r -> start[2 * r] / unit, r -> start[2 * r + 1] / unit);
    }
    started = true;
    refineIfAbove(before);
  }

  private void refineIfAbove(double record) {
    if (best.distance() > record) {
      exploration.refine();
    }
    charge();
  }

  private boolean isDueForPolish() {
    return frame.problem.isEnclosed()
        && frame.size <= MOST_POLISHED
        && waited > (long) PROGRAMS_WAITED * Simplex.steps(frame.size);
  }

  /**
   * A flat optimum defeats the gradient method, but not a linear program, which takes only
   * rectangles.
   */
  private void polish(Budget budget) {
    if (frame.outlines.isEmpty()) {
      offer(new SequentialLp(frame, pairs, points(), budget.besideTurn(Long.MAX_VALUE)).points());
    } else {
      exploration.refine();
    }
    polished = best.distance();
    waited = 0;
  }

  /** Passes on the cost of the work so far, and tells whether the query may go on. */
  private boolean charge() {
    long steps = work.spent() / LOOKS_PER_STEP - charged;
    charged += steps;
    waited += best.distance() > polished * NEW_OPTIMUM ? steps : 0;
    return payer == null || payer.overdraw(steps);
  }
}
