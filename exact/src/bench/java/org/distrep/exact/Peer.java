package org.distrep.exact;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import com.microsoft.z3.ArithExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Optimize;
import com.microsoft.z3.Params;
import com.microsoft.z3.RealSort;
import com.microsoft.z3.Status;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.distrep.corpus.Rationals;

/**
 * The general solvers, each on one thread and called directly. None is asked to make its answer
 * exact or to prove it.
 */
enum Peer {
  /** Solves over whole numbers only, which is less than the others are asked. */
  CP_SAT(1.0) {
    @Override
    OptionalDouble maximise(Disjunctions problem, Duration limit) {
      CpModel model = new CpModel();
      IntVar[] z = new IntVar[problem.min.length];
      Arrays.setAll(z, k -> model.newIntVar(problem.min[k], problem.max[k], ""));
      IntVar distance = model.newIntVar(0, problem.cap, "");
      for (List<Disjunctions.Side> sides : problem.pairs) {
        List<Literal> choices = new ArrayList<>();
        for (Disjunctions.Side s : sides) {
          IntVar[] terms = {
            z[2 * s.second()], z[2 * s.first()], z[2 * s.second() + 1], z[2 * s.first() + 1]
          };
          BoolVar choice = model.newBoolVar("");
          long[] factors = {s.x(), -s.x(), s.y(), -s.y()};
          model
              .addGreaterOrEqual(LinearExpr.weightedSum(terms, factors), distance)
              .onlyEnforceIf(choice);
          choices.add(choice);
        }
        model.addBoolOr(choices);
      }
      model.maximize(distance);
      CpSolver solver = new CpSolver();

      solver
          .getParameters()
          .setNumWorkers(1)
          .setCatchSigintSignal(false)
          .setMaxTimeInSeconds(limit.toSeconds());
      return solver.solve(model) == CpSolverStatus.OPTIMAL
          ? OptionalDouble.of(solver.objectiveValue())
          : OptionalDouble.empty();
    }
  },
  SCIP(0.1) {
    @Override
    OptionalDouble maximise(Disjunctions problem, Duration limit) {
      return mip(problem, limit, "misc/catchctrlc = FALSE");
    }
  },
  HIGHS(0.1) {
    @Override
    OptionalDouble maximise(Disjunctions problem, Duration limit) {
      return mip(problem, limit, "output_flag=false\nthreads=1");
    }
  },
  Z3(1e-9) {
    @Override
    OptionalDouble maximise(Disjunctions problem, Duration limit) {
      try (Context z3 = new Context()) {
        Optimize optimiser = z3.mkOptimize();
        Params parameters = z3.mkParams();
        parameters.add("timeout", (int) limit.toMillis());
        optimiser.setParameters(parameters);
        List<ArithExpr<RealSort>> z = new ArrayList<>();
        for (int k = 0; k < problem.min.length; k++) {
          z.add(z3.mkRealConst("z" + k));
          optimiser.Add(z3.mkGe(z.get(k), z3.mkReal(problem.min[k])));
          optimiser.Add(z3.mkLe(z.get(k), z3.mkReal(problem.max[k])));
        }
        ArithExpr<RealSort> distance = z3.mkRealConst("distance");
        optimiser.Add(z3.mkLe(distance, z3.mkReal(problem.cap)));
        for (List<Disjunctions.Side> sides : problem.pairs) {
          optimiser.Add(
              z3.mkOr(
                  sides.stream()
                      .map(s -> z3.mkGe(separation(z3, z, s), distance))
                      .toArray(BoolExpr[]::new)));
        }
        Optimize.Handle<RealSort> best = optimiser.MkMaximize(distance);
        return optimiser.Check() == Status.SATISFIABLE
            ? OptionalDouble.of(Rationals.parse(best.getValue().toString()).doubleValue())
            : OptionalDouble.empty();
      }
    }
  };

  /** How far the peer's value may be from the optimum before one of the two must be wrong. */
  private final double tolerance;

  Peer(double tolerance) {
    this.tolerance = tolerance;
  }

  /** Returns the optimum, or nothing if time runs out. */
  abstract OptionalDouble maximise(Disjunctions problem, Duration limit);

  boolean agrees(double value, Optimum optimum) {
    // Whole points lose less than one unit along each axis.
    return value <= optimum.upper().measure().doubleValue() + tolerance
        && value >= optimum.lower().measure().doubleValue() - 2 * tolerance;
  }

  private static ArithExpr<RealSort> separation(
      Context z3, List<ArithExpr<RealSort>> z, Disjunctions.Side s) {
    ArithExpr<RealSort> dx = z3.mkSub(z.get(2 * s.second()), z.get(2 * s.first()));
    ArithExpr<RealSort> dy = z3.mkSub(z.get(2 * s.second() + 1), z.get(2 * s.first() + 1));
    return z3.mkAdd(z3.mkMul(z3.mkReal(s.x()), dx), z3.mkMul(z3.mkReal(s.y()), dy));
  }

  /** Solves with the tightest big-M for each side, to the solver's own default gap. */
  OptionalDouble mip(Disjunctions problem, Duration limit, String settings) {
    MPSolver solver = MPSolver.createSolver(name());
    try {
      MPVariable[] z = new MPVariable[problem.min.length];
      Arrays.setAll(z, k -> solver.makeNumVar(problem.min[k], problem.max[k], ""));
      MPVariable distance = solver.makeNumVar(0, problem.cap, "");
      for (List<Disjunctions.Side> sides : problem.pairs) {
        MPConstraint one = solver.makeConstraint(1, 1);
        for (Disjunctions.Side s : sides) {
          MPVariable choice = solver.makeBoolVar("");
          one.setCoefficient(choice, 1);
          MPConstraint row = solver.makeConstraint(s.least() - problem.cap, MPSolver.infinity());
          row.setCoefficient(choice, s.least() - problem.cap);
          row.setCoefficient(distance, -1);
          for (int axis = 0; axis < 2; axis++) {
            row.setCoefficient(z[2 * s.second() + axis], axis == 0 ? s.x() : s.y());
            row.setCoefficient(z[2 * s.first() + axis], axis == 0 ? -s.x() : -s.y());
          }
        }
      }
      solver.objective().setCoefficient(distance, 1);
      solver.objective().setMaximization();
      solver.setSolverSpecificParametersAsString(settings);
      solver.setTimeLimit(limit.toMillis());
      return solver.solve() == MPSolver.ResultStatus.OPTIMAL
          ? OptionalDouble.of(solver.objective().value())
          : OptionalDouble.empty();
    } catch (IllegalArgumentException timeLimitOfHighs) {
      return OptionalDouble.empty();
    } finally {
      solver.delete();
    }
  }
}
