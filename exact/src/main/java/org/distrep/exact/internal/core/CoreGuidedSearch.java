package org.distrep.exact.internal.core;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Rationals;
import org.distrep.exact.internal.counting.Pigeonhole;
import org.distrep.exact.internal.engine.Bisection;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.LowerBound;
import org.distrep.exact.internal.engine.OptimumBracket;
import org.distrep.exact.internal.engine.Problem;
import org.distrep.exact.internal.engine.Refutation;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.engine.Vector;
import org.distrep.exact.internal.search.ExhaustiveSearch;

/**
 * Finds the optimum of a large problem from above. The optimum of a subset bounds the whole, so it
 * solves a core and tries to reach the same distance everywhere. If that is refuted, the refutation
 * names a tighter core.
 */
final class CoreGuidedSearch {
  private static final long FIRST_ROUND_STEPS = 100_000;
  private static final int STEPS_PER_RECTANGLE = 12;
  private static final int SCATTER_PROBES = 4;
  private static final int SMALL_CORE = 10;
  private static final int MOST_SEARCHED_WHOLE = 500;

  private final Problem problem;
  private final OptimumBracket bracket;

  /**
   * The best bound from a search. One from a grid may be lower, but has a core too large to use.
   */
  private Refutation searched;

  private boolean mayGoWhole;

  CoreGuidedSearch(Problem problem, OptimumBracket bracket) {
    this.problem = problem;
    this.bracket = bracket;
    searched = bracket.refutation();
    mayGoWhole =
        problem.size() <= MOST_SEARCHED_WHOLE
            && problem.rectangles().stream()
                .anyMatch(r -> !r.width().isZero() && !r.height().isZero());
  }

  void run(Budget budget) {
    scatter(budget);
    long steps = firstRoundSteps();
    count(budget, steps);
    while (!bracket.isClosed() && !budget.isSpent()) {
      Budget round = budget.slice(mayGoWhole ? steps / 8 : steps);
      descend(round);
      if (!bracket.isClosed() && searchWhole(budget)) {
        return;
      }

      Bisection bisection =
          new Bisection(bracket, (goal, slice) -> decide(new Clusters(problem, goal), slice));
      if (!bisection.narrow(budget, steps / 4) && !round.isSpent()) {
        return;
      }
      steps = Budget.doubled(steps);
    }
  }

  /**
   * Searches all rectangles together, and tells whether it could. Where no small core decides, that
   * keeps what is learned on the way, which a sequence of large cores would each learn again.
   */
  private boolean searchWhole(Budget budget) {
    if (!prefersWhole()) {
      return false;
    }
    mayGoWhole = false;
    ExhaustiveSearch whole = new ExhaustiveSearch(problem);
    if (!whole.resolves(bracket.lower())) {
      return false;
    }
    whole.bound(bracket, budget);
    whole.optimise(bracket, budget);
    return bracket.isClosed() || budget.isSpent();
  }

  /** A core on a line is easy by itself, whatever lies around it. */
  private boolean prefersWhole() {
    return mayGoWhole && !ExhaustiveSearch.isScheduled(problem.subset(searched.core()));
  }

  /** Gets a lower bound of the right magnitude without any search. */
  private void scatter(Budget budget) {
    bracket.record(GreedyPlacement.atAnyDistance(problem, bracket.upper(), budget));
    BigFraction failed = bracket.upper();
    for (int probe = 0; !bracket.isClosed() && !budget.isSpent(); probe++) {
      if (probe >= SCATTER_PROBES && failed.compareTo(doubled(bracket.lower())) <= 0) {
        return;
      }
      BigFraction middle = Bisection.middle(bracket.lower(), failed);
      Finding finding = GreedyPlacement.at(problem, middle, budget);
      bracket.record(finding);
      failed = finding instanceof LowerBound ? failed : middle;
    }
  }

  /** Lets grids do what they can, if a first one shows that sheer numbers set the optimum. */
  private void count(Budget budget, long steps) {
    BigFraction trial = doubled(doubled(bracket.lower()));
    if (trial.compareTo(bracket.upper()) < 0 && !budget.isSpent()) {
      Pigeonhole grids = new Pigeonhole(problem);
      Finding finding = grids.refute(Threshold.atLeast(trial), budget.slice(steps));
      bracket.record(finding);
      if (finding instanceof Refutation counted
          && counted.core().size() >= BranchAndBoundSolver.COUNTED) {
        new Bisection(bracket, grids::decide).exhaust(budget, steps);
      }
    }
  }

  private void descend(Budget budget) {
    Finding finding = searched;
    while (finding instanceof Refutation && !bracket.isClosed()) {
      List<Integer> core = searched.core();
      if (core.size() > SMALL_CORE && prefersWhole()) {
        return;
      }
      OptimumBracket best = optimise(core, budget);
      if (best.isExact() || !problem.norm().isSquared()) {
        finding = extend(core, best.placement(), best.lower(), budget);
        continue;
      }
      // If the core has to be searched again, its irrational optimum is hard to match so closely.
      finding = extend(core, best.placement(), best.lower(), budget.slice(firstRoundSteps() / 3));
      if (finding instanceof Finding.Open) {
        BigFraction enough = best.lower().divide(bracket.gap().add(1));
        BigFraction target = Bisection.shortDecimal(enough, enough.add(best.lower()).divide(2));
        finding = extend(core, best.placement(), target, budget);
      }
    }
  }

  /**
   * Tries to reach a measure that the core's points do. Never asks for more than twice the lower
   * bound at once: a core found far above the optimum could be large and hard, and beside the
   * point.
   */
  private Finding extend(List<Integer> core, LowerBound best, BigFraction measure, Budget budget) {
    BigFraction target = Rationals.min(measure, bracket.upper());
    Finding finding = Finding.OPEN;
    while (bracket.lower().compareTo(target) < 0) {
      BigFraction goal = Rationals.min(target, doubled(bracket.lower()));
      Clusters clusters = new Clusters(problem, Threshold.atLeast(goal));
      if (goal.equals(measure)) {
        clusters.startFrom(core, best.points());
      }
      finding = decide(clusters, budget);
      bracket.record(finding);
      if (!(finding instanceof LowerBound)) {
        break;
      }
    }
    return finding;
  }

  private long firstRoundSteps() {
    return FIRST_ROUND_STEPS + (long) STEPS_PER_RECTANGLE * problem.size();
  }

  private Finding decide(Clusters clusters, Budget budget) {
    Finding finding = clusters.decide(budget);
    if (finding instanceof Refutation refutation) {
      searched = refutation;
    }
    return finding;
  }

  /** Solves a core to a finer gap than the whole needs, and passes its upper bounds on. */
  private OptimumBracket optimise(List<Integer> core, Budget budget) {
    Problem part = problem.subset(core);
    OptimumBracket inner =
        new OptimumBracket(
            part, bracket.gap().divide(4), changed -> bracket.record(changed.refutation()));
    inner.record(searched);
    List<Vector> points = core.stream().map(bracket.placement().points()::get).toList();
    inner.record(new LowerBound(points, bracket.lower()));
    ExhaustiveSearch search = new ExhaustiveSearch(part);
    search.bound(inner, budget);
    search.optimise(inner, budget);
    return inner;
  }

  private BigFraction doubled(BigFraction measure) {
    return measure.multiply(problem.norm().isSquared() ? 4 : 2);
  }
}
