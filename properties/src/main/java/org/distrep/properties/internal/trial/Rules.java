package org.distrep.properties.internal.trial;

import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Norm;
import org.distrep.properties.internal.evidence.OptimumOracle;
import org.distrep.properties.internal.result.ExactFactor;
import org.distrep.properties.solver.Solver;

/**
 * What every case of one audit is judged by.
 *
 * @param stated the guarantee under audit, where it is not the paper's
 * @param tolerance the relative allowance for numbers from floating point
 */
public record Rules(
    Solver solver,
    Optional<ExactFactor> stated,
    BigFraction tolerance,
    OptimumOracle oracle,
    Watchdog watchdog) {
  public ExactFactor factor(Norm norm) {
    return stated.orElseGet(() -> ExactFactor.ofPaper(norm));
  }

  public boolean auditsOurs() {
    return solver.equals(Solver.paper());
  }

  public Rules with(Watchdog other) {
    return new Rules(solver, stated, tolerance, oracle, other);
  }

  /** A lambda's own name holds an address, which would differ from run to run. */
  public String solverName() {
    return solver.toString().replaceFirst("(\\$\\$Lambda.*|@\\p{XDigit}+)$", "");
  }
}
