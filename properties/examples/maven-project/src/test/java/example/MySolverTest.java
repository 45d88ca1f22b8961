package example;

import org.distrep.approx.Approximation;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.properties.solver.Solution;
import org.distrep.properties.suites.GuaranteeSuite;
import org.distrep.properties.suites.ValiditySuite;

class MySolverTest implements ValiditySuite, GuaranteeSuite {
  @Override
  public Solution solve(Instance instance, Norm norm) {
    return Solution.of(Approximation.of(instance, norm).points()); // Call your solver here.
  }
}
