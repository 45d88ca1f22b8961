package org.distrep.exact.internal.core;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.shape.Seating;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.ExactSolver;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.LowerBound;
import org.distrep.exact.internal.engine.OptimumBracket;
import org.distrep.exact.internal.engine.Problem;
import org.distrep.exact.internal.engine.Refutation;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.engine.Vector;
import org.distrep.exact.internal.search.ExhaustiveSearch;

/**
 * Extends an engine for rectangles to shapes. That engine has a short try at the bounding boxes,
 * whose upper bounds hold for the shapes. Then all shapes are searched together.
 */
public record ShapeSolver(ExactSolver ofBoxes) implements ExactSolver {
  private static final int BOX_STEPS = 4_000;
  private static final int BOX_STEPS_PER_SHAPE = 20;

  @Override
  public void admit(Problem problem) {
    ofBoxes.admit(problem);
  }

  @Override
  public void optimise(Problem problem, OptimumBracket bracket, Budget budget) {
    if (!problem.instance().hasShapes()) {
      ofBoxes.optimise(problem, bracket, budget);
      return;
    }
    Problem inBoxes = problem.boxes();
    OptimumBracket boxes =
        new OptimumBracket(inBoxes, bracket.gap(), moved -> bracket.record(moved.refutation()));
    ofBoxes.optimise(inBoxes, boxes, boxShare(problem, budget));
    bracket.record(seated(problem, boxes.placement()));
    if (!bracket.isClosed()) {
      ExhaustiveSearch search = new ExhaustiveSearch(problem);
      search.bound(bracket, budget);
      search.optimise(bracket, budget);
    }
  }

  @Override
  public Finding decide(Problem problem, Threshold threshold, Budget budget) {
    if (!problem.instance().hasShapes()) {
      return ofBoxes.decide(problem, threshold, budget);
    }
    Finding boxes = ofBoxes.decide(problem.boxes(), threshold, boxShare(problem, budget));
    if (boxes instanceof Refutation) {
      return boxes;
    }
    Finding seated = seated(problem, boxes instanceof LowerBound found ? found : problem.corners());
    if (!(seated instanceof LowerBound found) || threshold.isMetBy(found.measure())) {
      return seated;
    }
    return threshold.measure().isZero()
        ? Finding.OPEN
        : new ExhaustiveSearch(problem).decide(threshold, budget);
  }

  private static Budget boxShare(Problem problem, Budget budget) {
    return budget.slice(
        Math.min(budget.stepsLeft() / 4, BOX_STEPS + (long) BOX_STEPS_PER_SHAPE * problem.size()));
  }

  /**
   * Keeps the points that lie in their shapes and finds places for the rest, or proves that δ* is
   * 0.
   */
  private static Finding seated(Problem problem, LowerBound inBoxes) {
    Seating seating =
        new Seating(
            problem.instance(), List.of(inBoxes.points().stream().map(Vector::toPoint).toList()));
    if (seating.crowd().isEmpty()) {
      return problem.measure(seating.points().stream().map(Vector::of).toList());
    }
    List<Integer> core = seating.crowd().stream().map(problem.indices()::get).toList();
    String line =
        core.stream()
            .map(index -> " " + (index + 1))
            .collect(Collectors.joining("", "sites 1", "\n"));
    return new Refutation(BigFraction.ZERO, core, true, out -> out.write(line));
  }
}
