package example;

import org.distrep.approx.Approximation;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.properties.Audit;
import org.distrep.properties.SolverSuite;
import org.distrep.properties.solver.Solution;

/** A whole audit as one test, here cut down to take a few seconds. */
class MyAuditTest implements SolverSuite {
  @Override
  public Solution solve(Instance instance, Norm norm) {
    return Solution.of(Approximation.of(instance, norm).points()); // Call your solver here.
  }

  @Override
  public Audit configure(Audit audit) {
    return audit.tries(20).inputs(inputs -> inputs.withSize(2, 30));
  }
}
