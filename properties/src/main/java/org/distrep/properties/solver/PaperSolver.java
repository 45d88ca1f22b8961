package org.distrep.properties.solver;

import org.distrep.approx.Approximation;
import org.distrep.approx.Decision;
import org.distrep.approx.Outcome;
import org.distrep.approx.Placement;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;

/** The {@code approx} module behind the interface that every solver is audited through. */
enum PaperSolver implements DecidingSolver {
  INSTANCE;

  @Override
  public Solution solve(Instance instance, Norm norm) {
    return Solution.from(Approximation.of(instance, norm));
  }

  @Override
  public Attempt place(Instance instance, Distance delta) {
    Decision decision = Placement.of(instance, delta.norm()).at(delta);
    Attempt attempt =
        decision.outcome() instanceof Outcome.Placed placed
            ? Attempt.placed(placed.points())
            : Attempt.failed();
    return attempt.withCritical(decision.critical());
  }

  @Override
  public boolean isThreadSafe() {
    return true;
  }

  @Override
  public String toString() {
    return "the paper's solver";
  }
}
