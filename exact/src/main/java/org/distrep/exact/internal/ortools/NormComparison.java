package org.distrep.exact.internal.ortools;

import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Norm;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.ExactSolver;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.OptimumBracket;
import org.distrep.exact.internal.engine.Problem;
import org.distrep.exact.internal.engine.Refutation;
import org.distrep.exact.internal.engine.Threshold;

/**
 * Extends an engine for L1 and L∞ to L2, by δ*₂ ≤ δ*₁ and δ*₂ ≤ √2 · δ*∞ and by measuring its
 * points again. The bounds are within a factor of √2, and seldom meet.
 */
public record NormComparison(ExactSolver polygonal) implements ExactSolver {

  @Override
  public void admit(Problem problem) {
    polygonal.admit(problem);
  }

  @Override
  public void optimise(Problem problem, OptimumBracket bracket, Budget budget) {
    bracket.record(problem.tightestPairBound());
    if (problem.norm() == Norm.L2) {
      compareWith(Norm.LINF, problem, bracket, budget);
      compareWith(Norm.L1, problem, bracket, budget);
    } else {
      polygonal.optimise(problem, bracket, budget);
    }
  }

  private void compareWith(Norm norm, Problem problem, OptimumBracket bracket, Budget budget) {
    Problem other = new Problem(norm, problem.instance(), problem.indices(), false);
    OptimumBracket bounds = new OptimumBracket(other, bracket.gap(), moved -> {});
    optimise(other, bounds, budget);
    bracket.record(problem.measure(bounds.placement().points()));
    BigFraction upper = bounds.upper().pow(2).multiply(norm == Norm.LINF ? 2 : 1);
    bracket.record(new Refutation(upper, bounds.refutation().core(), true, null));
  }

  @Override
  public Finding decide(Problem problem, Threshold threshold, Budget budget) {
    return problem.norm() == Norm.L2
        ? ExactSolver.super.decide(problem, threshold, budget)
        : polygonal.decide(problem, threshold, budget);
  }
}
