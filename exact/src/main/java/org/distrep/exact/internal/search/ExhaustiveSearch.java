package org.distrep.exact.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.LowerBound;
import org.distrep.exact.internal.engine.OptimumBracket;
import org.distrep.exact.internal.engine.Problem;
import org.distrep.exact.internal.engine.Refutation;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.search.disc.DiscSearch;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;
import org.distrep.exact.internal.search.local.Repulsion;
import org.distrep.exact.internal.search.local.Rounding;
import org.distrep.exact.internal.search.polygon.PolygonSearch;

/** Rectangles that are searched together, in one frame. */
public final class ExhaustiveSearch {
  private static final int FIRST_KNOT = 6;

  /** To pass a threshold, or keep clear of it in L2, takes the pairs a little beyond it too. */
  private static final BigFraction BEYOND = BigFraction.of(9, 8);

  /** How many bits the extent may exceed a distance by before precision suffers. */
  private static final int SPARE_BITS_IN_L2 = 8;

  private static final int SPARE_BITS = 24;

  private final Frame frame;

  /** Prepares to search the rectangles of a problem. */
  public ExhaustiveSearch(Problem problem) {
    frame = new Frame(problem);
  }

  /**
   * Tells whether a distance with the given measure is large enough to search for at this extent.
   */
  public boolean resolves(BigFraction measure) {
    int spare = frame.norm.isSquared() ? SPARE_BITS_IN_L2 : SPARE_BITS;
    return frame.unitLength(frame.measureInFrame(measure)) >= Math.scalb(1.0, -spare);
  }

  /** Lowers the bracket's upper bound to the least that needs no search. */
  public void bound(OptimumBracket bracket, Budget budget) {
    Pairs pairs = Pairs.within(frame, frame.measureInFrame(bracket.upper()), budget);
    if (pairs != null) {
      pairs.tightestBound(frame, budget).ifPresent(bracket::record);
    }
  }

  /** Decides a threshold whose measure is positive. */
  public Finding decide(Threshold threshold, Budget budget) {
    // On segments the boxes narrow so well that the case split is the faster way at any size.
    boolean hasArea =
        IntStream.range(0, frame.size)
            .anyMatch(i -> frame.isFree(2 * i) && frame.isFree(2 * i + 1));
    return decide(threshold, frame.norm.isSquared() && hasArea, budget);
  }

  private Finding decide(Threshold threshold, boolean locallyFirst, Budget budget) {
    Threshold inFrame =
        new Threshold(frame.measureInFrame(threshold.measure()), threshold.strict());
    boolean beyond = threshold.strict() || frame.norm.isSquared();
    Pairs pairs =
        Pairs.within(frame, inFrame.measure().multiply(beyond ? BEYOND : BigFraction.ONE), budget);
    if (pairs == null) {
      return Finding.OPEN;
    }
    Optional<Refutation> bound = pairs.tightestBound(frame, budget);
    if (bound.isPresent() && !threshold.isMetBy(bound.get().measure())) {
      return bound.get();
    }
    if (budget.isSpent()) {
      return Finding.OPEN;
    }
    Finding local =
        locallyFirst && frame.size > 2 * FIRST_KNOT
            ? decideLocally(threshold, new Repulsion(frame, pairs, inFrame), budget)
            : Finding.OPEN;
    if (!(local instanceof Finding.Open)) {
      return local;
    }
    return frame.norm.isSquared()
        ? DiscSearch.decide(frame, pairs, inFrame, List.of(), budget)
        : new PolygonSearch(frame, pairs, inFrame).run(budget);
  }

  /**
   * In L2 a case split on many points is slow, so a local search places most of them. Only the
   * knots that it cannot undo are searched exhaustively, ever larger ones.
   */
  private Finding decideLocally(Threshold threshold, Repulsion repulsion, Budget budget) {
    int largest = Math.min(frame.size - 1, DiscSearch.LINEAR_PROGRAM_LIMIT);
    for (int size = FIRST_KNOT; ; size += size / 3) {
      Optional<LowerBound> found = repulsion.run(budget).map(Rounding::placement);
      if (found.isPresent() && threshold.isMetBy(found.get().measure())) {
        return found.get();
      } else if (size > largest || budget.isSpent()) {
        return Finding.OPEN;
      }
      List<Integer> knot = repulsion.mostCrowded(size);
      Finding finding =
          new ExhaustiveSearch(frame.problem.subset(knot))
              .decide(threshold, false, budget.slice(budget.stepsLeft() / 2));
      if (finding instanceof LowerBound placement) {
        repulsion.adopt(knot, placement.points());
      } else if (finding instanceof Refutation) {
        return finding;
      }
    }
  }

  /** Narrows a bracket that {@link #bound} has seen, until it is closed or no more can be done. */
  public void optimise(OptimumBracket bracket, Budget budget) {
    Pairs pairs = Pairs.within(frame, frame.measureInFrame(bracket.upper()), budget);
    if (pairs != null && !bracket.isExact()) {
      new SolutionImprovingSearch(frame, pairs, bracket, this::decide).run(budget);
    }
  }
}
