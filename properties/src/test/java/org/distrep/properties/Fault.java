package org.distrep.properties;

import org.distrep.corpus.Norm;
import org.distrep.properties.solver.Solver;

/**
 * A realistic mistake, in a solver or in an oracle.
 *
 * @param norm one in which it shows
 */
record Fault(String name, Norm norm, Solver solver, Referee referee) {
  static Fault inSolver(String name, Norm norm, Solver solver) {
    return new Fault(name, norm, solver, OracleReferee.INSTANCE);
  }

  static Fault inOracle(String name, Norm norm, Referee referee) {
    return new Fault(name, norm, Solver.paper(), referee);
  }

  Audit audit() {
    Settings settings = new Settings(solver);
    settings.referee = referee;
    return new Audit(settings).norms(norm);
  }

  @Override
  public String toString() {
    return name;
  }
}
