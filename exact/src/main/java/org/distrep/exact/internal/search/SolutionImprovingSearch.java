package org.distrep.exact.internal.search;

import java.util.function.BiFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.exact.internal.counting.Pigeonhole;
import org.distrep.exact.internal.engine.Bisection;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.OptimumBracket;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;
import org.distrep.exact.internal.search.portfolio.Goal;
import org.distrep.exact.internal.search.portfolio.HoppingWorker;
import org.distrep.exact.internal.search.portfolio.Portfolio;

/**
 * Finds the optimum of a set of rectangles from below: asks for points that beat the best so far,
 * until that is refuted. When this takes long, it works on the upper bound too, so that both move.
 */
final class SolutionImprovingSearch {
  private static final long FIRST_ROUND_STEPS = 20_000;
  private static final int PROBES_PER_ROUND = 24;

  /** What a decision may cost that takes over from workers who are stuck. */
  private static final long TAKEOVER_STEPS = 20_000;

  private final Frame frame;
  private final Pairs pairs;
  private final OptimumBracket bracket;
  private final Bisection bisection;
  private final BiFunction<Threshold, Budget, Finding> decider;

  private boolean gridsExhausted;

  SolutionImprovingSearch(
      Frame frame,
      Pairs pairs,
      OptimumBracket bracket,
      BiFunction<Threshold, Budget, Finding> decider) {
    this.frame = frame;
    this.pairs = pairs;
    this.bracket = bracket;
    this.decider = decider;
    bisection = new Bisection(bracket, decider);
  }

  void run(Budget budget) {
    SearchPlan plan = SearchPlan.of(frame, pairs);
    long before = budget.stepsLeft();
    long steps = FIRST_ROUND_STEPS + 16L * pairs.count;
    try (Portfolio portfolio =
        new Portfolio(
            new Goal.Closing(bracket),
            plan.begin(bracket, budget),
            budget.threads(),
            index -> new HoppingWorker(frame, pairs, 2L + index))) {
      for (int round = 1; !bracket.isClosed() && !budget.isSpent(); round++) {
        if (!portfolio.run(budget.slice(steps)) && !decideTies(budget)) {
          return;
        } else if (!bracket.isClosed()) {
          count(budget.slice(steps));
          plan.reinforcements(round, budget.threads() > 1).forEach(portfolio::add);
        }
        if (plan.needsBisection(round)) {
          bisection.narrow(budget, steps / PROBES_PER_ROUND);
        }
        steps = Budget.doubled(steps);
      }
    }
    plan.finish(bracket, before - budget.stepsLeft(), budget);
  }

  /** Takes over from workers that cannot tell a bound from δ*, and tells whether that helped. */
  private boolean decideTies(Budget budget) {
    BigFraction width = bracket.upper().subtract(bracket.lower());
    if (bracket.lower().signum() > 0) {
      bracket.record(decider.apply(bracket.closingThreshold(), budget.slice(TAKEOVER_STEPS)));
    }
    return bracket.upper().subtract(bracket.lower()).compareTo(width) < 0
        || bisection.narrow(budget, Long.MAX_VALUE);
  }

  /** A grid settles at once many crowds that would take a case split for ever. */
  private void count(Budget budget) {
    Pigeonhole grids = new Pigeonhole(frame.problem);
    if (bracket.lower().signum() > 0) {
      bracket.record(grids.decide(Threshold.above(bracket.lower()), budget));
    }
    if (!gridsExhausted) {
      new Bisection(bracket, grids::decide).exhaust(budget, Long.MAX_VALUE);
      gridsExhausted = !budget.isSpent();
    }
  }
}
