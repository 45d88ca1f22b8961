package org.distrep.properties.solver;

import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;

/** Chooses a point in each rectangle. Implement this to have a solver audited. */
@FunctionalInterface
public interface Solver {
  /**
   * Returns a point for each rectangle, in order. A call that takes too long is interrupted.
   *
   * @throws Exception for any failure, which the audit reports as a crash
   */
  Solution solve(Instance instance, Norm norm) throws Exception;

  /** Tells whether calls may overlap. If not, they come one at a time and in a fixed order. */
  default boolean isThreadSafe() {
    return false;
  }

  /** Returns the paper's solver, unpolished. */
  static DecidingSolver paper() {
    return PaperSolver.INSTANCE;
  }
}
