package org.distrep.exact.internal.core;

import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.exact.internal.counting.Pigeonhole;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.ExactSolver;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.OptimumBracket;
import org.distrep.exact.internal.engine.Problem;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.search.ExhaustiveSearch;

/** The engine in pure Java. It takes every problem, and proves every upper bound. */
public final class BranchAndBoundSolver implements ExactSolver {
  /** Up to this many rectangles, searching all of them costs less than looking for a core. */
  private static final int SEARCHED_WHOLE = 32;

  /** The same for intervals on a line, which take quadratic time. */
  private static final int SCHEDULED_WHOLE = 500;

  /** From this many on, a search can take long enough for grids to be worth a try first. */
  static final int COUNTED = 16;

  private static final int COUNTING_STEPS_PER_RECTANGLE = 32;

  @Override
  public void admit(Problem problem) {}

  @Override
  public void optimise(Problem problem, OptimumBracket bracket, Budget budget) {
    if (isSearchedWhole(problem)) {
      ExhaustiveSearch search = new ExhaustiveSearch(problem);
      search.bound(bracket, budget);
      if (search.resolves(bracket.upper())) {
        search.optimise(bracket, budget);
        return;
      }
    }
    new CoreGuidedSearch(problem, bracket).run(budget);
  }

  @Override
  public Finding decide(Problem problem, Threshold threshold, Budget budget) {
    if (threshold.measure().signum() == 0) {
      return GreedyPlacement.atAnyDistance(problem, BigFraction.ONE, budget);
    }
    if (problem.size() >= COUNTED) {
      Budget slice = budget.slice((long) COUNTING_STEPS_PER_RECTANGLE * problem.size());
      Finding counted = new Pigeonhole(problem).decide(threshold, slice);
      if (!(counted instanceof Finding.Open)) {
        return counted;
      }
    }
    if (isSearchedWhole(problem)) {
      ExhaustiveSearch search = new ExhaustiveSearch(problem);
      if (search.resolves(threshold.measure())) {
        return search.decide(threshold, budget);
      }
    }
    return new Clusters(problem, threshold).decide(budget);
  }

  private static boolean isSearchedWhole(Problem problem) {
    return problem.size() <= SEARCHED_WHOLE
        || (problem.size() <= SCHEDULED_WHOLE && ExhaustiveSearch.isScheduled(problem));
  }
}
