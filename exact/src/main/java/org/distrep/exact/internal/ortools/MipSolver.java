package org.distrep.exact.internal.ortools;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.scaled.Metric;
import org.distrep.approx.internal.scaled.Spacing;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.ExactSolver;
import org.distrep.exact.internal.engine.OptimumBracket;
import org.distrep.exact.internal.engine.Problem;
import org.distrep.exact.internal.engine.Refutation;
import org.distrep.exact.internal.engine.Vector;
import org.distrep.exact.internal.orders.OrderProgram;

/**
 * An engine on a floating-point solver. Its points are made exact, in L1 and L∞ by solving the
 * linear program of their orders in fractions. Its word that nothing is better is no proof, and is
 * marked as such.
 */
public record MipSolver(MipBackend backend) implements ExactSolver {
  /** How far the solver's bound may be off, in units of the tightest pair's bound. */
  static final double TOLERANCE = 1e-7;

  /** The widest extent, in those units, at which the solvers' tolerances still mean little. */
  private static final int MAX_EXTENT = 10_000;

  /** HiGHS keeps nothing if it is cut short, so it is first asked for less. */
  private static final List<Double> EARLY_GAPS = List.of(1e6, 0.25);

  /** HiGHS cannot be stopped either, so it runs for limited times even if there is no limit. */
  private static final long FIRST_RUN_NANOS = 30_000_000_000L;

  @Override
  public void admit(Problem problem) {
    problem.requireAtMost(OrToolsCall.MAX_RECTANGLES, backend.id());
    Rectangle bounds = problem.instance().leastSize().measure(problem.instance()).boundingBox();
    Distance extent = problem.norm().length(bounds.width(), bounds.height());
    Distance unit = new Distance(problem.norm(), problem.tightestPairBound().measure());
    if (!unit.isZero() && extent.compareTo(unit.times(BigFraction.of(MAX_EXTENT))) > 0) {
      throw new InputException(
          "the rectangles span over 10,000 times the optimum, too much for the floating point of "
              + backend.id()
              + ": use the native engine");
    }
  }

  @Override
  public void optimise(Problem problem, OptimumBracket bracket, Budget budget) {
    bracket.record(problem.tightestPairBound());
    Run run = new Run(problem, bracket, budget);
    if (backend == MipBackend.HIGHS) {
      EARLY_GAPS.forEach(run::solve);
    }
    Optional<MipModel.Solution> solution = run.solve(0);
    while (problem.norm().isSquared() && solution.isPresent() && run.model.refine(solution.get())) {
      solution = run.solve(0);
    }
  }

  private final class Run {
    private final Problem problem;
    private final OptimumBracket bracket;
    private final Budget budget;
    private final Size least;
    private final Instance measured;
    private final Rectangle bounds;
    private final BigFraction unit;
    private final MipModel model;

    Run(Problem problem, OptimumBracket bracket, Budget budget) {
      this.problem = problem;
      this.bracket = bracket;
      this.budget = budget;
      least = problem.instance().leastSize();
      measured = least.measure(problem.instance());
      bounds = measured.boundingBox();
      unit = problem.norm().isSquared() ? rootFromAbove(bracket.upper()) : bracket.upper();
      model =
          new MipModel(
              problem.norm(),
              Spacing.of(Metric.of(problem.norm()), measured.sizes()),
              scaled(r -> new Vector(r.xmin(), r.ymin())),
              scaled(r -> new Vector(r.xmax(), r.ymax())));
    }

    private static BigFraction rootFromAbove(BigFraction square) {
      BigDecimal root = Rationals.round(square, MathContext.DECIMAL64).sqrt(MathContext.DECIMAL32);
      return Rationals.of(root.multiply(new BigDecimal("1.00001")));
    }

    private double[] scaled(Function<Rectangle, Vector> corner) {
      return measured.rectangles().stream()
          .map(corner)
          .flatMap(v -> Stream.of(v.x().subtract(bounds.xmin()), v.y().subtract(bounds.ymin())))
          .mapToDouble(offset -> offset.divide(unit).doubleValue())
          .toArray();
    }

    Optional<MipModel.Solution> solve(double gap) {
      for (long nanos = FIRST_RUN_NANOS;
          !bracket.isClosed() && !budget.isSpent();
          nanos = Budget.doubled(2 * nanos)) {
        long start = System.nanoTime();
        long allowed = backend == MipBackend.HIGHS ? nanos : Long.MAX_VALUE;
        Optional<MipModel.Solution> solution =
            model.solve(backend, gap, Math.min(allowed, budget.nanosLeft()), budget);
        solution.ifPresent(this::record);
        boolean failed = solution.isEmpty() && System.nanoTime() - start < allowed;
        if (solution.isPresent() || (failed && !model.changeTolerance())) {
          return solution;
        }
      }
      return Optional.empty();
    }

    private void record(MipModel.Solution solution) {
      bracket.record(problem.measure(points(solution)));
      if (!problem.norm().isSquared()) {
        List<OrderProgram.Separation> sides =
            model.pairs.stream().map(pair -> separation(pair, solution)).toList();
        bracket.record(OrderProgram.solve(problem.rectangles(), sides, unit, budget));
      }
      BigFraction claimed = measure(solution.bound() + TOLERANCE);
      boolean reached =
          !problem.norm().isSquared()
              && resolvesEveryEdge()
              && bracket.lower().compareTo(measure(solution.bound() - 10 * TOLERANCE)) >= 0;
      BigFraction upper = reached ? bracket.lower() : Rationals.max(claimed, bracket.lower());
      if (upper.compareTo(bracket.upper()) < 0) {
        bracket.record(new Refutation(upper, problem.indices(), false, null));
      }
    }

    /** Edges that differ by less than the tolerance can hide a better optimum just above. */
    private boolean resolvesEveryEdge() {
      BigFraction finest = measure(10 * TOLERANCE);
      for (int axis = 0; axis < 2; axis++) {
        TreeSet<BigFraction> edges = new TreeSet<>();
        for (Rectangle r : measured.rectangles()) {
          edges.addAll(axis == 0 ? List.of(r.xmin(), r.xmax()) : List.of(r.ymin(), r.ymax()));
        }
        if (edges.stream().anyMatch(e -> edges.subSet(e, e.add(finest)).size() > 1)) {
          return false;
        }
      }
      return true;
    }

    private BigFraction measure(double length) {
      BigFraction share = Rationals.of(BigDecimal.valueOf(Math.max(0, Math.min(2, length))));
      return Distance.ofLength(problem.norm(), unit.multiply(share)).measure();
    }

    private OrderProgram.Separation separation(MipModel.Pair pair, MipModel.Solution solution) {
      Metric metric = Metric.of(problem.norm());
      int side = metric.side(solution.difference(pair, 0), solution.difference(pair, 1));
      return OrderProgram.Separation.of(
          problem, pair.first(), pair.second(), metric.normalX(side), metric.normalY(side));
    }

    private List<Vector> points(MipModel.Solution solution) {
      Iterator<Double> values = solution.coordinates().iterator();
      List<Vector> points = new ArrayList<>();
      for (Rectangle r : measured.rectangles()) {
        BigFraction x = exact(values.next(), bounds.xmin(), r.xmin(), r.xmax());
        points.add(
            new Vector(x, exact(values.next(), bounds.ymin(), r.ymin(), r.ymax())).times(least));
      }
      return points;
    }

    private BigFraction exact(double value, BigFraction origin, BigFraction min, BigFraction max) {
      BigFraction place = origin.add(unit.multiply(Rationals.of(BigDecimal.valueOf(value))));
      return Rationals.max(min, Rationals.min(max, place));
    }
  }
}
