package org.distrep.properties;

import java.util.Optional;
import org.distrep.corpus.Norm;
import org.distrep.properties.internal.campaign.Choices;
import org.distrep.properties.internal.evidence.CertifiedOracle;
import org.distrep.properties.internal.evidence.OptimumOracle;
import org.distrep.properties.solver.Solver;

/**
 * A realistic mistake, in a solver or in an oracle.
 *
 * @param norm one in which it shows
 */
record Fault(String name, Norm norm, Solver solver, OptimumOracle oracle) {
  static final OptimumOracle SOUND_ORACLE = new CertifiedOracle(CertifiedOracle.USUAL_GAP);

  static Fault inSolver(String name, Norm norm, Solver solver) {
    return new Fault(name, norm, solver, Fault.SOUND_ORACLE);
  }

  static Fault inOracle(String name, Norm norm, OptimumOracle oracle) {
    return new Fault(name, norm, Solver.paper(), oracle);
  }

  Audit audit() {
    Choices choices = new Choices(solver);
    choices.oracle = Optional.of(oracle);
    return new Audit(choices).norms(norm);
  }

  @Override
  public String toString() {
    return name;
  }
}
