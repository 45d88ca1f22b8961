package example;

import org.distrep.approx.Approximation;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.properties.SolverSuite;
import org.distrep.properties.solver.Solution;

class MySolverTest implements SolverSuite {
  @Override
  public Solution solve(Instance instance, Norm norm) {
    return Solution.of(Approximation.of(instance, norm).points()); // Call your solver here.
  }
}
