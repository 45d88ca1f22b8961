package org.distrep.approx.internal.polish;

import java.util.function.DoubleConsumer;
import org.distrep.approx.internal.scaled.PointConfiguration;
import org.distrep.approx.internal.scaled.WorkBudget;

/**
 * Moves points apart in two stages. A {@link Separator} wins most of the distance in time that is
 * linear in n. Then an {@link Exploration} uses the budget.
 */
public final class LocalSearch {
  private static final long PUSHES_PER_POINT = 40;
  // Beyond a few dozen points, pushes gain more at first than hops do. Their number grows as n³.
  private static final long MOST_FURTHER_PUSHES = 80_000;
  private static final int FAILURES = 4;
  private static final int OPEN_ENOUGH = 4;
  private static final double FIRST_STRIDE = 0.25;
  private static final double LEAST_STRIDE = 0.02;
  // One descent needs about this many steps for each point, and a smaller budget would be wasted.
  private static final long LEAST_STEPS_PER_POINT = 150;
  // Enough for the last digits on some hundreds of points, and a hundredth of a second.
  private static final long REFINING_STEPS = 120_000;
  private static final long SEED = 2021;

  private final PointConfiguration points;
  private final Incumbent best;
  private final WorkBudget budget;
  private final int size;

  private LocalSearch(PointConfiguration points, Incumbent best, WorkBudget budget) {
    this.points = points;
    this.best = best;
    this.budget = budget;
    size = points.scaled().size();
  }

  /** Leaves the points on the best places found, and stops early if they reach the ceiling. */
  public static void improve(
      PointConfiguration points, double ceiling, WorkBudget budget, DoubleConsumer progress) {
    Incumbent best = new Incumbent(points, ceiling, progress);
    LocalSearch search = new LocalSearch(points, best, budget);

    if (points.scaled().hasShapes()) {
      search.openUp();
    }
    search.push(
        PUSHES_PER_POINT * search.size
            + (long) Math.min(MOST_FURTHER_PUSHES, 2 * Math.pow(search.size, 3)));
    if (budget.allows(LEAST_STEPS_PER_POINT * search.size) && search.goesOn()) {
      search.explore();
    }
    best.restore();
  }

  /**
   * No guarantee stands behind the first points in shapes, so this finds the distance's magnitude.
   */
  private void openUp() {
    Separator separator = new Separator(points);
    for (double target = best.ceiling();
        target > Math.max(1, OPEN_ENOUGH * best.distance());
        target /= 2) {
      separator.separate(target / 2, target, separator.steps() + PUSHES_PER_POINT * size / 2, true);
      best.offer(target);
    }
    best.restore();
  }

  /** Takes long strides with jumps, and then short ones without, which even out what is left. */
  private void push(long steps) {
    Separator separator = new Separator(points);
    push(separator, FIRST_STRIDE, LEAST_STRIDE, steps, true);
    best.restore();
    push(separator, LEAST_STRIDE, 0, steps / 4, false);
  }

  /** Aims a stride beyond the record, and shortens the stride whenever that fails. */
  private void push(
      Separator separator, double firstStride, double leastStride, long steps, boolean mayJump) {
    long end = separator.steps() + steps;
    double stride = firstStride;
    while (separator.steps() < end && goesOn()) {
      double enough = Math.min(best.ceiling(), best.distance() * (1 + stride / 2));
      double target = enough + best.distance() * stride / 2;
      if (!separator.separate(
          enough, target, Math.min(end, separator.steps() + steps / FAILURES), mayJump)) {
        stride = Math.max(leastStride, stride / 3);
      }
      best.offer(target);
      budget.lookAtTheClock();
    }
  }

  private void explore() {
    Exploration exploration = new Exploration(points, best, budget, SEED);
    exploration.tighten(best.places()::x, best.places()::y);
    while (goesOn()) {
      exploration.advance();
    }
    new Tightening(points, best, WorkBudget.ofSteps(REFINING_STEPS)).refine();
  }

  private boolean goesOn() {
    return !budget.isSpent() && !best.isAtCeiling() && best.distance() >= 1;
  }
}
