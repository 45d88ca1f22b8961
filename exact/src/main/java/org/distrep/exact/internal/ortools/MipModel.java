package org.distrep.exact.internal.ortools;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.distrep.approx.internal.scaled.Metric;
import org.distrep.approx.internal.scaled.Spacing;
import org.distrep.corpus.Norm;
import org.distrep.exact.internal.engine.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The mixed-integer program: maximise the distance, where each close pair picks one chord of the
 * ball to lie beyond. In L1 and L∞ the chords are the sides. In L2 they join directions that are
 * added where a solution needs them. Lengths are in units of a known upper bound.
 */
final class MipModel {
  private static final int STEPS_PER_NODE = 200;
  private static final List<Double> TOLERANCES = List.of(1e-8, 1e-9, 3e-8);

  /** A chord over a smaller angle is as close to its arc as the solvers can tell. */
  private static final double LEAST_ANGLE = 1e-4;

  /**
   * A solution.
   *
   * @param coordinates x and y of each point
   * @param bound a distance that the solver says cannot be exceeded
   */
  record Solution(List<Double> coordinates, double bound) {
    double difference(Pair pair, int axis) {
      return (coordinates.get(2 * pair.second + axis) - coordinates.get(2 * pair.first + axis))
          / (axis == 0 ? pair.width : pair.height);
    }
  }

  /** Two rectangles that can be close, their size, and the angles at which their chords meet. */
  record Pair(int first, int second, double width, double height, TreeSet<Double> angles) {
    private Chord chord(double x, double y, double factor) {
      return new Chord(x / width, y / height, factor);
    }
  }

  private record Chord(double x, double y, double factor) {}

  final List<Pair> pairs = new ArrayList<>();
  private final Norm norm;
  private final double[] min;
  private final double[] max;
  private final AtomicReference<@Nullable MPSolver> running = new AtomicReference<>();

  private int attempt;

  MipModel(Norm norm, Spacing spacing, double[] min, double[] max) {
    this.norm = norm;
    this.min = min;
    this.max = max;
    for (int j = 1; j < min.length / 2; j++) {
      for (int i = 0; i < j; i++) {
        double dx = Math.max(0, Math.max(least(2 * i, 2 * j, 1), least(2 * i, 2 * j, -1)));
        double dy =
            Math.max(0, Math.max(least(2 * i + 1, 2 * j + 1, 1), least(2 * i + 1, 2 * j + 1, -1)));
        if (spacing.distance(i, j, dx, dy) < 1 + MipSolver.TOLERANCE) {
          List<Double> axes = List.of(-Math.PI, -Math.PI / 2, 0.0, Math.PI / 2, Math.PI);
          pairs.add(new Pair(i, j, spacing.width(i, j), spacing.height(i, j), new TreeSet<>(axes)));
        }
      }
    }
  }

  /** Adds the direction of each pair that falls short of the bound, and tells if there was one. */
  boolean refine(Solution solution) {
    boolean refined = false;
    for (Pair pair : pairs) {
      double dx = solution.difference(pair, 0);
      double dy = solution.difference(pair, 1);
      double angle = StrictMath.atan2(dy, dx);
      if (Math.sqrt(dx * dx + dy * dy) < solution.bound
          && pair.angles.subSet(angle - LEAST_ANGLE, angle + LEAST_ANGLE).isEmpty()) {
        refined |= pair.angles.add(angle);
      }
    }
    return refined;
  }

  /**
   * Moves on to another feasibility tolerance, and tells whether one was left. HiGHS ends with no
   * answer when its best solution sits just outside the tolerance.
   */
  boolean changeTolerance() {
    if (attempt + 1 == TOLERANCES.size()) {
      return false;
    }
    attempt++;
    return true;
  }

  /** Solves to a relative gap, for at most the given time. */
  Optional<Solution> solve(MipBackend backend, double gap, long nanos, Budget budget) {
    OrToolsCall.load();
    int nodes = (int) Math.min(Integer.MAX_VALUE, 1 + budget.stepsLeft() / STEPS_PER_NODE);
    Supplier<Optional<Solution>> work = () -> solveHere(backend, gap, nodes, nanos);
    Optional<Solution> solution =
        OrToolsCall.run(
            backend == MipBackend.HIGHS ? () -> StdoutDiversion.divertedDuring(work) : work,
            this::stop,
            budget);
    budget.spend((long) STEPS_PER_NODE * (1 + pairs.size()));
    return solution;
  }

  private synchronized void stop() {
    MPSolver solver = running.get();
    if (solver != null) {
      solver.interruptSolve();
    }
  }

  private Optional<Solution> solveHere(MipBackend backend, double gap, int nodes, long nanos) {
    MPSolver solver = MPSolver.createSolver(backend.name());
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      List<MPVariable> coordinates = build(solver);
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
      solver.setSolverSpecificParametersAsString(
          backend.settings(TOLERANCES.get(attempt), gap, nodes));
      solver.setTimeLimit(Math.max(1, TimeUnit.NANOSECONDS.toMillis(nanos)));
      running.set(backend == MipBackend.SCIP ? solver : null);
      MPSolver.ResultStatus status = status(solver, parameters);
      if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
        return Optional.empty();
      }
      double bound =
          backend == MipBackend.SCIP
              ? solver.objective().bestBound()
              : (gap == 0 && status == MPSolver.ResultStatus.OPTIMAL
                  ? solver.objective().value()
                  : 1);
      return Optional.of(
          new Solution(coordinates.stream().map(MPVariable::solutionValue).toList(), bound));
    } finally {
      synchronized (this) {
        running.set(null);
      }
      parameters.delete();
      solver.delete();
    }
  }

  private static MPSolver.ResultStatus status(MPSolver solver, MPSolverParameters parameters) {
    try {
      return solver.solve(parameters);
    } catch (IllegalArgumentException limitReached) {
      // HiGHS ends at a limit with a status that the Java binding has no constant for.
      return MPSolver.ResultStatus.NOT_SOLVED;
    }
  }

  private List<MPVariable> build(MPSolver solver) {
    List<MPVariable> coordinates = new ArrayList<>();
    for (int k = 0; k < min.length; k++) {
      coordinates.add(solver.makeNumVar(min[k], max[k], ""));
    }
    MPVariable distance = solver.makeNumVar(0, 1, "");
    solver.objective().setCoefficient(distance, 1);
    solver.objective().setMaximization();
    for (Pair pair : pairs) {
      MPConstraint one = solver.makeConstraint(1, 1);
      int a = 2 * pair.first;
      int b = 2 * pair.second;
      for (Chord chord : chords(pair)) {
        // The least amount that frees the row when its chord is not the one picked.
        double slack =
            Math.max(0, chord.factor - least(a, b, chord.x) - least(a + 1, b + 1, chord.y));
        MPVariable picked = solver.makeBoolVar("");
        one.setCoefficient(picked, 1);
        MPConstraint row = solver.makeConstraint(-slack, MPSolver.infinity());
        row.setCoefficient(coordinates.get(b), chord.x);
        row.setCoefficient(coordinates.get(a), -chord.x);
        row.setCoefficient(coordinates.get(b + 1), chord.y);
        row.setCoefficient(coordinates.get(a + 1), -chord.y);
        row.setCoefficient(distance, -chord.factor);
        row.setCoefficient(picked, -slack);
      }
    }
    return coordinates;
  }

  private List<Chord> chords(Pair pair) {
    if (!norm.isSquared()) {
      Metric metric = Metric.of(norm);
      return IntStream.range(0, 4)
          .mapToObj(side -> pair.chord(metric.normalX(side), metric.normalY(side), 1))
          .toList();
    }
    List<Double> angles = List.copyOf(pair.angles);
    List<Chord> chords = new ArrayList<>();
    for (int k = 1; k < angles.size(); k++) {
      double half = (angles.get(k) - angles.get(k - 1)) / 2;
      double middle = angles.get(k - 1) + half;
      chords.add(pair.chord(StrictMath.cos(middle), StrictMath.sin(middle), StrictMath.cos(half)));
    }
    return chords;
  }

  private double least(int from, int to, double factor) {
    return factor * (factor > 0 ? min[to] - max[from] : max[to] - min[from]);
  }
}
