package org.distrep.properties.solver;

import org.distrep.approx.Approximation;
import org.distrep.approx.Decision;
import org.distrep.approx.Outcome;
import org.distrep.approx.Placement;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.jspecify.annotations.Nullable;

/** The {@code approx} module behind the interface that every solver is audited through. */
enum PaperSolver implements DecidingSolver {
  INSTANCE;

  private record Prepared(Instance instance, Norm norm, Placement placement) {}

  // A sweep asks hundreds of times about one instance, on one thread.
  private static final ThreadLocal<@Nullable Prepared> LATEST = new ThreadLocal<>();

  @Override
  public Solution solve(Instance instance, Norm norm) {
    Approximation search = Approximation.of(instance, norm);
    // On shapes the paper's search gives no more than a start.
    return Solution.from(instance.hasShapes() ? search.polished() : search);
  }

  @Override
  public Attempt place(Instance instance, Distance delta) {
    Prepared latest = LATEST.get();
    if (latest == null || latest.norm != delta.norm() || !latest.instance.equals(instance)) {
      latest = new Prepared(instance, delta.norm(), Placement.of(instance, delta.norm()));
      LATEST.set(latest);
    }
    Decision decision = latest.placement.at(delta);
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
