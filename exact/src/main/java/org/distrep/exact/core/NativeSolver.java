package org.distrep.exact.core;

import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.exact.engine.Bracket;
import org.distrep.exact.engine.Budget;
import org.distrep.exact.engine.Decision;
import org.distrep.exact.engine.Problem;
import org.distrep.exact.engine.Solver;
import org.distrep.exact.engine.Threshold;
import org.distrep.exact.search.Crowd;

/** The engine in pure Java. It takes every problem, and proves every upper bound. */
public final class NativeSolver implements Solver {
  /** Up to this many rectangles, searching all of them costs less than looking for a core. */
  private static final int SEARCHED_WHOLE = 32;

  /** Creates the engine, which has no state. */
  public NativeSolver() {}

  @Override
  public void admit(Problem problem) {}

  @Override
  public void optimise(Problem problem, Bracket bracket, Budget budget) {
    if (problem.size() <= SEARCHED_WHOLE) {
      Crowd crowd = new Crowd(problem);
      crowd.bound(bracket, budget);
      if (crowd.resolves(bracket.upper())) {
        crowd.optimise(bracket, budget);
        return;
      }
    }
    new Descent(problem, bracket).run(budget);
  }

  @Override
  public Decision decide(Problem problem, Threshold threshold, Budget budget) {
    if (threshold.measure().signum() == 0) {
      return Scatter.atAnyDistance(problem, BigFraction.ONE, budget);
    }
    if (problem.size() <= SEARCHED_WHOLE) {
      Crowd crowd = new Crowd(problem);
      if (crowd.resolves(threshold.measure())) {
        return crowd.decide(threshold, budget);
      }
    }
    return new Clusters(problem, threshold).decide(budget);
  }
}
