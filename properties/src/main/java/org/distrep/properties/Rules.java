package org.distrep.properties;

import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Norm;
import org.distrep.properties.solver.Solver;

/**
 * What every case of one audit is judged by.
 *
 * @param stated the guarantee under audit, where it is not the paper's
 * @param tolerance the relative allowance for numbers from floating point
 */
record Rules(
    Solver solver,
    Optional<Factor> stated,
    BigFraction tolerance,
    Referee referee,
    Watchdog watchdog) {
  Factor factor(Norm norm) {
    return stated.orElseGet(() -> Factor.ofPaper(norm));
  }

  boolean auditsOurs() {
    return solver.equals(Solver.paper());
  }

  Rules with(Watchdog other) {
    return new Rules(solver, stated, tolerance, referee, other);
  }

  /** A lambda's own name holds an address, which would differ from run to run. */
  String solverName() {
    return solver.toString().replaceFirst("(\\$\\$Lambda.*|@\\p{XDigit}+)$", "");
  }
}
