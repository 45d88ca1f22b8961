package org.distrep.approx.internal.polish;

import java.util.function.DoubleConsumer;
import org.distrep.approx.internal.energy.LocalOverlapEnergy;
import org.distrep.approx.internal.scaled.Metric;
import org.distrep.approx.internal.scaled.PointConfiguration;
import org.distrep.approx.internal.scaled.WorkBudget;
import org.distrep.approx.internal.sides.SideSearch;

/**
 * Moves points apart in two stages. A {@link Separator} wins most of the distance in time that is
 * linear in n. Then {@link HoppingRounds}, and in L1 and L∞ a {@link SideSearch}, use the budget.
 */
public final class LocalSearch {
  private static final long PUSHES_PER_POINT = 40;
  private static final long PUSHES_IN_PLACE_OF_EXPLORING = 160_000;
  private static final int FAILURES = 4;
  private static final double FIRST_STRIDE = 0.25;
  private static final double LEAST_STRIDE = 0.02;
  // One descent needs about this many steps for each point, and a smaller budget would be wasted.
  private static final long LEAST_STEPS_PER_POINT = 150;
  private static final int SIDE_SEARCHES_PER_ROUND = 16;
  private static final double SIDE_STRIDE = 0.003;
  private static final long MOST_PAIRS_AT_FIRST = 500;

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
    boolean explores = budget.allows(LEAST_STEPS_PER_POINT * search.size);
    search.push(PUSHES_PER_POINT * search.size + (explores ? 0 : PUSHES_IN_PLACE_OF_EXPLORING));
    if (explores && search.goesOn()) {
      search.explore();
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
    LocalOverlapEnergy energy = new LocalOverlapEnergy(points.scaled(), budget);
    Tightening tightening = new Tightening(points, energy, best, budget);
    HoppingRounds hopping = new HoppingRounds(points.scaled(), energy, budget);
    SideSearch sides =
        points.scaled().metric() == Metric.L2 ? null : new SideSearch(points, budget);
    tightening.ofBest();
    while (goesOn()) {
      hopping.round(best);
      tightening.from(energy.target());
      for (int turn = 1; sides != null && turn <= SIDE_SEARCHES_PER_ROUND && goesOn(); turn++) {
        if (changeSides(sides, turn)) {
          tightening.ofBest();
        }
      }
    }
  }

  /** Most turns are short and start again from the record, and a few are long. */
  private boolean changeSides(SideSearch sides, int turn) {
    double target = Math.min(best.ceiling(), best.distance() * (1 + SIDE_STRIDE / (1 + turn % 3)));
    long pairs =
        size + Math.min(MOST_PAIRS_AT_FIRST, (long) size * size) * Integer.lowestOneBit(turn);
    double record = best.distance();
    best.restore();
    if (sides.reach(target, pairs)) {
      best.offer(target);
    }
    best.report();
    return best.distance() > record;
  }

  private boolean goesOn() {
    return !budget.isSpent() && !best.isAtCeiling();
  }
}
