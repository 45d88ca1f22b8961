package org.distrep.approx.internal.polish;

import java.util.List;
import org.distrep.approx.internal.scaled.PointConfiguration;
import org.distrep.approx.internal.scaled.PointConfiguration.Snapshot;
import org.distrep.approx.internal.scaled.ScaledInstance;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Point;

/**
 * Moves points apart by local search in a {@link ScaledInstance}. It sets a target a little beyond
 * the best distance so far, and has a {@link Separator} try for it. Effort is counted in steps,
 * never in time, so the result is the same on every machine.
 */
public final class Polish {
  private static final long STEPS_PER_POINT = 40;
  // Small instances get a few milliseconds more: that is what finds their global optimum.
  private static final long STEPS_PER_PAIR = 400;
  private static final int MOST_PAIRS = 400;
  private static final int MOST_POINTS_TO_RESTART = 64;
  private static final int STARTS = 8;
  private static final int FAILURES_WHILE_EXPLORING = 4;
  private static final int FAILURES_WHILE_TIGHTENING = 10;
  private static final double FIRST_STRIDE = 0.25;
  private static final double SHORT_STRIDE = 0.02;
  private static final double FINEST_STRIDE = 1e-6;

  private final PointConfiguration current;
  private final Separator separator;
  private final double ceiling;
  private Snapshot best;

  private Polish(PointConfiguration start, double ceiling) {
    current = start;
    separator = new Separator(start);
    this.ceiling = ceiling;
    best = start.snapshot(ceiling);
  }

  /** Returns rational points in the rectangles, which the caller must still measure. */
  public static List<Point> improve(
      Instance instance, List<Point> points, Distance distance, Distance upperBound) {
    ScaledInstance scaled = new ScaledInstance(instance, distance);
    Polish polish = new Polish(new PointConfiguration(scaled, points), scaled.length(upperBound));
    long n = points.size();
    long effort = STEPS_PER_POINT * n + STEPS_PER_PAIR * Math.min(n * n, MOST_PAIRS);
    polish.climb(n <= MOST_POINTS_TO_RESTART ? STARTS : 1, effort);
    polish.tighten(effort / 4);
    polish.simplify();
    return polish.current.points();
  }

  /** Climbs from the paper's points and then from random ones, and keeps the highest summit. */
  private void climb(int starts, long effort) {
    Snapshot base = best;
    Snapshot highest = best;
    for (int start = 0; start < starts && !atCeiling(); start++) {
      if (start > 0) {
        separator.randomize();
        best = base;
      }
      explore(effort / starts);
      tighten(effort / starts / 8);
      highest = better(highest, best);
    }
    best = highest;
  }

  /** Takes long strides, with jumps that change which points are neighbours. */
  private void explore(long effort) {
    long end = separator.steps() + effort;
    double stride = FIRST_STRIDE;
    while (separator.steps() < end && !atCeiling()) {
      long limit = Math.min(end, separator.steps() + effort / FAILURES_WHILE_EXPLORING);
      if (!reach(stride, limit, true)) {
        stride = Math.max(SHORT_STRIDE, stride / 3);
      }
    }
  }

  /** Takes ever shorter strides to the nearest local optimum. */
  private void tighten(long effort) {
    long end = separator.steps() + effort;
    double stride = SHORT_STRIDE;
    current.restore(best);
    while (stride > FINEST_STRIDE && separator.steps() < end && !atCeiling()) {
      // Every try looks at each point once, before it does any good.
      long limit = separator.steps() + current.scaled().size() + effort / FAILURES_WHILE_TIGHTENING;
      if (!reach(stride, limit, false)) {
        stride /= 3;
      }
    }
  }

  /** Rounds to the fewest decimals that cost nothing, which often lands on the optimum itself. */
  private void simplify() {
    Snapshot exact = best;
    for (double unit = 1; unit <= ceiling; unit *= 10) {
      current.restore(exact);
      current.roundTo(unit);
      Snapshot rounded = current.snapshot(ceiling);
      best = unit == 1 ? rounded : better(rounded, best);
    }
    current.restore(best);
  }

  private boolean reach(double stride, long limit, boolean mayJump) {
    double target = Math.min(ceiling, best.distance() * (1 + stride));
    boolean reached = separator.separate((best.distance() + target) / 2, target, limit, mayJump);
    best = better(best, current.snapshot(target));
    return reached;
  }

  private boolean atCeiling() {
    return best.distance() > ceiling - 0.25;
  }

  private static Snapshot better(Snapshot preferred, Snapshot other) {
    return other.distance() > preferred.distance() ? other : preferred;
  }
}
