package org.distrep.exact.internal.ortools;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.exact.internal.candidates.CandidateSolver;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.LowerBound;
import org.distrep.exact.internal.engine.Problem;
import org.distrep.exact.internal.engine.UpperBound;
import org.distrep.exact.internal.engine.Vector;

/** Decides each candidate in L1 or L∞ with CP-SAT: a Boolean for each side of each close pair. */
public final class CpSatSolver extends CandidateSolver {
  private static final int SUM_BITS = 61;

  /** The steps in a unit of CP-SAT's deterministic time, which is about a second. */
  private static final double STEPS_PER_UNIT = 1e6;

  /** Creates the engine, which has no state. */
  public CpSatSolver() {}

  @Override
  public void admit(Problem problem) {
    problem.requireAtMost(NativeCall.MAX_RECTANGLES, "cp-sat");
    // CP-SAT adds up the ranges of all 2n variables, each scaled by up to 16n.
    long headroom = 32L * problem.size() * problem.size();
    BigInteger extent = EvenFrame.of(Instance.of(problem.rectangles())).extent();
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

  /**
   * Whole points suffice at the right scale. The constraints are on differences in L∞. In L1 they
   * are on sums and differences of two of the x ± y, which have a solution in halves if any.
   */
  @Override
  protected Finding reach(List<EvenFrame.Box> boxes, Norm norm, BigFraction length, Budget budget) {
    NativeCall.load();
    long parts = norm == Norm.L1 ? 4 : 1;
    long scale = parts * length.getDenominator().longValueExact();
    Model model = new Model(boxes, scale);
    for (int j = 1; j < boxes.size(); j++) {
      for (int i = 0; i < j; i++) {
        model.separate(i, j, Side.allOf(norm), parts * length.getNumerator().longValueExact());
      }
    }
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setNumWorkers(1)
        .setCatchSigintSignal(false)
        .setMaxTimeInSeconds(Math.max(0, budget.nanosLeft()) / 1e9)
        .setMaxDeterministicTime(Math.max(0, budget.stepsLeft()) / STEPS_PER_UNIT);
    Optional<CpSolverStatus> status =
        NativeCall.run(() -> Optional.of(solver.solve(model.model)), solver::stopSearch, budget);
    if (status.isEmpty()) {
      return Finding.OPEN;
    }
    budget.spend(1 + (long) (solver.response().getDeterministicTime() * STEPS_PER_UNIT));
    return switch (status.get()) {
      case OPTIMAL, FEASIBLE -> new LowerBound(model.points(solver), length);
      case INFEASIBLE ->
          new UpperBound(length, IntStream.range(0, boxes.size()).boxed().toList(), true, null);
      case UNKNOWN -> Finding.OPEN;
      default -> throw new IllegalStateException("CP-SAT refused: " + model.model.validate());
    };
  }

  private static final class Model {
    private final CpModel model = new CpModel();
    private final List<IntVar> coordinates = new ArrayList<>();
    private final List<Long> min = new ArrayList<>();
    private final List<Long> max = new ArrayList<>();
    private final long scale;

    Model(List<EvenFrame.Box> boxes, long scale) {
      this.scale = scale;
      for (EvenFrame.Box box : boxes) {
        addCoordinate(box.xmin().longValueExact() * scale, box.xmax().longValueExact() * scale);
        addCoordinate(box.ymin().longValueExact() * scale, box.ymax().longValueExact() * scale);
      }
    }

    private void addCoordinate(long low, long high) {
      min.add(low);
      max.add(high);
      coordinates.add(model.newIntVar(low, high, ""));
    }

    void separate(int i, int j, List<Side> sides, long distance) {
      if (sides.stream().anyMatch(side -> least(i, j, side) >= distance)) {
        return;
      }
      IntVar[] variables =
          IntStream.of(2 * i, 2 * i + 1, 2 * j, 2 * j + 1)
              .mapToObj(coordinates::get)
              .toArray(IntVar[]::new);
      List<Literal> choices = new ArrayList<>();
      for (Side side : sides) {
        if (-least(j, i, side) >= distance) {
          BoolVar choice = model.newBoolVar("");
          long[] factors = {-side.x(), -side.y(), side.x(), side.y()};
          model
              .addGreaterOrEqual(LinearExpr.weightedSum(variables, factors), distance)
              .onlyEnforceIf(choice);
          choices.add(choice);
        }
      }
      model.addBoolOr(choices);
    }

    private long least(int i, int j, Side side) {
      return least(2 * i, 2 * j, side.x()) + least(2 * i + 1, 2 * j + 1, side.y());
    }

    private long least(int from, int to, int factor) {
      return factor * (factor > 0 ? min.get(to) - max.get(from) : max.get(to) - min.get(from));
    }

    List<Vector> points(CpSolver solver) {
      List<Vector> points = new ArrayList<>();
      for (int k = 0; k < coordinates.size(); k += 2) {
        points.add(
            new Vector(
                BigFraction.of(solver.value(coordinates.get(k)), scale),
                BigFraction.of(solver.value(coordinates.get(k + 1)), scale)));
      }
      return points;
    }
  }
}
