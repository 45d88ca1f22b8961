package org.distrep.properties.suites;

import java.nio.file.Path;
import java.time.Duration;
import org.distrep.approx.Approximation;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.properties.Audit;
import org.distrep.properties.Depth;
import org.distrep.properties.PropertySuite;
import org.distrep.properties.solver.Attempt;
import org.distrep.properties.solver.DecidingSolver;
import org.distrep.properties.solver.Solution;
import org.distrep.properties.solver.Solver;

/** The paper's solver, as the suites see any solver. */
abstract class PaperSolverUnderTest implements PropertySuite, DecidingSolver {
  private final int tries;

  PaperSolverUnderTest(int tries) {
    this.tries = tries;
  }

  @Override
  public Solution solve(Instance instance, Norm norm) {
    return Solution.from(Approximation.of(instance, norm));
  }

  @Override
  public Attempt place(Instance instance, Distance delta) throws Exception {
    return Solver.paper().place(instance, delta);
  }

  @Override
  public Audit configure(Audit audit) {
    return audit
        .tries(tries * Depth.FACTOR)
        .savedFailures(Path.of("target/counterexamples"))
        .solverTimeout(Duration.ofMinutes(1));
  }

  @Override
  public boolean undecidedFails() {
    return true;
  }

  /** Under this name, {@code replay} knows that it can run a saved failure as it is. */
  @Override
  public String toString() {
    return Solver.paper().toString();
  }
}
