package org.distrep.exact.internal.ortools;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.sides.WholeSizes;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.exact.internal.candidates.CandidateSolver;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.LowerBound;
import org.distrep.exact.internal.engine.Problem;
import org.distrep.exact.internal.engine.Refutation;

/** Decides each candidate in L1 or L∞ with CP-SAT: a Boolean for each side of each close pair. */
public final class CpSatSolver extends CandidateSolver {
  private static final int SUM_BITS = 61;

  /** The steps in a unit of CP-SAT's deterministic time, which is about a second. */
  private static final double STEPS_PER_UNIT = 1e6;

  @Override
  public void admit(Problem problem) {
    problem.requireAtMost(OrToolsCall.MAX_RECTANGLES, "cp-sat");
    // CP-SAT adds up the ranges of all 2n variables, each scaled by up to 16n times the greatest
    // side.
    long headroom = 32L * problem.size() * problem.size();
    Instance measured = partOfASize(problem).measure(problem.instance());
    BigInteger extent = EvenFrame.of(measured).extent().multiply(greatestSide(measured));
    if (extent.multiply(BigInteger.valueOf(headroom)).bitLength() > SUM_BITS) {
      throw new InputException(
          "as whole numbers these coordinates take "
              + extent.bitLength()
              + " bits, and would overflow CP-SAT's 64-bit sums: use the native engine");
    }
  }

  @Override
  protected boolean isSetByChains(Norm norm) {
    return norm == Norm.LINF;
  }

  @Override
  protected Finding reach(
      List<EvenFrame.Box> boxes, WholeSizes sizes, Norm norm, BigFraction length, Budget budget) {
    OrToolsCall.load();
    CpSatModel model = new CpSatModel(boxes, sizes, norm, length);
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setNumWorkers(1)
        .setCatchSigintSignal(false)
        .setMaxTimeInSeconds(Math.max(0, budget.nanosLeft()) / 1e9)
        .setMaxDeterministicTime(Math.max(0, budget.stepsLeft()) / STEPS_PER_UNIT);
    Optional<CpSolverStatus> status =
        OrToolsCall.run(() -> Optional.of(solver.solve(model.model)), solver::stopSearch, budget);
    if (status.isEmpty()) {
      return Finding.OPEN;
    }
    budget.spend(1 + (long) (solver.response().getDeterministicTime() * STEPS_PER_UNIT));
    return switch (status.get()) {
      case OPTIMAL, FEASIBLE -> new LowerBound(model.points(solver), length);
      case INFEASIBLE ->
          new Refutation(length, IntStream.range(0, boxes.size()).boxed().toList(), true, null);
      case UNKNOWN -> Finding.OPEN;
      default -> throw new IllegalStateException("CP-SAT refused: " + model.model.validate());
    };
  }
}
