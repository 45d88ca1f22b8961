package org.distrep.exact.internal.engine;

import org.distrep.corpus.InputException;

/** An engine. It is given no problem in which two single points coincide. */
public interface ExactSolver {
  /**
   * Refuses a problem that the engine cannot take.
   *
   * @throws InputException naming the cause
   */
  void admit(Problem problem);

  /** Narrows the bracket until it is closed, the budget is spent or the engine can do no more. */
  void optimise(Problem problem, OptimumBracket bracket, Budget budget);

  /** Decides a threshold that distance 0 does not meet, by default by way of the optimum. */
  default Finding decide(Problem problem, Threshold threshold, Budget budget) {
    OptimumBracket bracket = new OptimumBracket(problem, OptimumBracket.STANDARD_GAP, moved -> {});
    optimise(problem, bracket, budget);
    if (threshold.isMetBy(bracket.lower())) {
      return bracket.placement();
    }
    return threshold.isMetBy(bracket.upper()) ? Finding.OPEN : bracket.refutation();
  }
}
