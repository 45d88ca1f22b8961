package org.distrep.properties.internal.trial;

import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Axis;
import org.distrep.corpus.Norm;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.internal.evidence.OptimumOracle;
import org.distrep.properties.internal.outcome.ExactFactor;
import org.distrep.properties.solver.CommandSolver;
import org.distrep.properties.solver.Solver;

/**
 * What every case of one audit is judged by.
 *
 * @param claims those that are tried where they apply
 * @param stated the guarantee under audit, where it is not the paper's
 * @param tolerance the relative allowance for numbers from floating point
 * @param roundsTo the step to which the solver rounds what it prints, or 0
 * @param solves whether the solver is asked for its best points, and not only to decide
 * @param casesAreGiven whether the user chose the cases, so that each is owed an answer
 * @param along the only axis along which an overlap remover may move items, if there is one
 */
public record Rules(
    Solver solver,
    Set<Claim> claims,
    Optional<ExactFactor> stated,
    BigFraction tolerance,
    BigFraction roundsTo,
    boolean solves,
    boolean casesAreGiven,
    Optional<Axis> along,
    OptimumOracle oracle,
    Watchdog watchdog) {
  public ExactFactor factor(Norm norm) {
    return stated.orElseGet(() -> ExactFactor.ofPaper(norm));
  }

  public boolean auditsOurs() {
    return solver.equals(Solver.paper());
  }

  public Rules with(OptimumOracle other) {
    return new Rules(
        solver, claims, stated, tolerance, roundsTo, solves, casesAreGiven, along, other, watchdog);
  }

  /** Each question to another program costs far more than a call, so it is asked fewer. */
  public int affordable(int events) {
    return solver instanceof CommandSolver ? events / 20 : events;
  }
}
