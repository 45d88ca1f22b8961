package org.distrep.exact.core;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Rationals;
import org.distrep.exact.engine.Bisection;
import org.distrep.exact.engine.Bracket;
import org.distrep.exact.engine.Budget;
import org.distrep.exact.engine.Decision;
import org.distrep.exact.engine.Placement;
import org.distrep.exact.engine.Problem;
import org.distrep.exact.engine.Refutation;
import org.distrep.exact.engine.Threshold;
import org.distrep.exact.engine.Vector;
import org.distrep.exact.search.Crowd;

/**
 * Finds the optimum of a large problem from above. The optimum of a subset bounds the whole, so it
 * solves a core and tries to reach the same distance everywhere. If that is refuted, the refutation
 * names a tighter core.
 */
final class Descent {
  private static final long FIRST_ROUND_STEPS = 200_000;
  private static final int STEPS_PER_RECTANGLE = 100;
  private static final int SCATTER_PROBES = 6;

  private final Problem problem;
  private final Bracket bracket;

  Descent(Problem problem, Bracket bracket) {
    this.problem = problem;
    this.bracket = bracket;
  }

  void run(Budget budget) {
    scatter(budget);
    Bisection bisection =
        new Bisection(bracket, (goal, slice) -> new Clusters(problem, goal).decide(slice));
    long steps = FIRST_ROUND_STEPS + (long) STEPS_PER_RECTANGLE * problem.size();
    while (!bracket.isClosed() && !budget.isSpent()) {
      Budget round = budget.slice(steps);
      descend(round);
      if (!bisection.narrow(budget, steps / 8) && !round.isSpent()) {
        return;
      }
      steps = Budget.doubled(steps);
    }
  }

  /** Gets a lower bound of the right magnitude without any search. */
  private void scatter(Budget budget) {
    bracket.record(Scatter.atAnyDistance(problem, bracket.upper(), budget));
    BigFraction failed = bracket.upper();
    for (int probe = 0; !bracket.isClosed() && !budget.isSpent(); probe++) {
      if (probe >= SCATTER_PROBES && failed.compareTo(doubled(bracket.lower())) <= 0) {
        return;
      }
      BigFraction middle = Bisection.middle(bracket.lower(), failed);
      Decision decision = Scatter.at(problem, middle, budget);
      bracket.record(decision);
      failed = decision instanceof Placement ? failed : middle;
    }
  }

  /**
   * Never asks for more than twice the lower bound. A core found at a distance far above the
   * optimum could be large and hard, and beside the point.
   */
  private void descend(Budget budget) {
    Decision decision = bracket.refutation();
    while (decision instanceof Refutation && !bracket.isClosed()) {
      List<Integer> core = bracket.refutation().core();
      Placement best = optimise(core, budget);
      decision = Decision.OPEN;
      while (bracket.lower().compareTo(best.measure()) < 0) {
        BigFraction goal = Rationals.min(best.measure(), doubled(bracket.lower()));
        Clusters clusters = new Clusters(problem, Threshold.atLeast(goal));
        if (goal.equals(best.measure())) {
          clusters.startFrom(core, best.points());
        }
        decision = clusters.decide(budget);
        bracket.record(decision);
        if (!(decision instanceof Placement)) {
          break;
        }
      }
    }
  }

  /** Solves a core to a finer gap than the whole needs, and passes its upper bounds on. */
  private Placement optimise(List<Integer> core, Budget budget) {
    Problem part = problem.subset(core);
    Bracket inner =
        new Bracket(part, bracket.gap().divide(4), changed -> bracket.record(changed.refutation()));
    inner.record(bracket.refutation());
    List<Vector> points = core.stream().map(bracket.placement().points()::get).toList();
    inner.record(new Placement(points, bracket.lower()));
    Crowd crowd = new Crowd(part);
    crowd.bound(inner, budget);
    crowd.optimise(inner, budget);
    return inner.placement();
  }

  private BigFraction doubled(BigFraction measure) {
    return measure.multiply(problem.norm().isSquared() ? 4 : 2);
  }
}
