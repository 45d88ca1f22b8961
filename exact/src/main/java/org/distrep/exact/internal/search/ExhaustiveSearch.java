package org.distrep.exact.internal.search;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.exact.internal.candidates.CollinearSearch;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.OptimumBracket;
import org.distrep.exact.internal.engine.Problem;
import org.distrep.exact.internal.engine.Refutation;
import org.distrep.exact.internal.engine.Share;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.engine.Vector;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;
import org.distrep.exact.internal.search.polygon.PolygonSearch;
import org.distrep.exact.internal.search.polygon.SideOptimum;
import org.distrep.exact.internal.search.region.Refuter;

/** Rectangles that are searched together, in one frame. */
public final class ExhaustiveSearch {
  /** To pass a threshold, or keep clear of it in L2, takes the pairs a little beyond it too. */
  private static final BigFraction BEYOND = BigFraction.of(9, 8);

  /** How many bits the extent may exceed a distance by before precision suffers. */
  private static final int SPARE_BITS_IN_L2 = 8;

  private static final int SPARE_BITS = 24;

  /** On fewer points of a line a case split is as fast, and a second opinion on scheduling. */
  private static final int LEAST_SCHEDULED = 9;

  /** A case split is shared by the pairs that are most active after so many steps. */
  private static final int WARMING_STEPS = 50_000;

  private final Frame frame;
  private final boolean scheduled;

  public ExhaustiveSearch(Problem problem) {
    frame = new Frame(problem);
    scheduled = isScheduled(problem);
  }

  /** Tells whether a problem is solved in polynomial time, as intervals on a line. */
  public static boolean isScheduled(Problem problem) {
    return problem.size() >= LEAST_SCHEDULED
        && !problem.instance().hasShapes()
        && CollinearSearch.takes(problem);
  }

  /**
   * Tells whether a distance with the given measure is large enough to search for at this extent.
   */
  public boolean resolves(BigFraction measure) {
    int spare = frame.norm.isSquared() ? SPARE_BITS_IN_L2 : SPARE_BITS;
    return scheduled || frame.unitLength(frame.measureInFrame(measure)) >= Math.scalb(1.0, -spare);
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
    return scheduled
        ? new CollinearSearch(frame.problem).decide(threshold, budget)
        : decideNear(threshold, List.of(), budget);
  }

  /** Decides a threshold. If some points that all but meet it are given, it starts there. */
  Finding decideNear(Threshold threshold, List<Vector> near, Budget budget) {
    Threshold inFrame = frame.inFrame(threshold);
    boolean beyond = threshold.strict() || frame.problem.isEnclosed();
    Pairs pairs =
        Pairs.within(frame, inFrame.measure().multiply(beyond ? BEYOND : BigFraction.ONE), budget);
    if (pairs == null) {
      return Finding.OPEN;
    }
    Optional<Refutation> bound = pairs.tightestBound(frame, budget);
    if (bound.isPresent() && !threshold.isMetBy(bound.get().measure())) {
      return bound.get();
    }
    return budget.isSpent()
        ? Finding.OPEN
        : SearchPlan.of(frame, pairs).decide(threshold, near, budget);
  }

  /**
   * Searches one job's share of the cases, for a threshold whose measure is positive. A refutation
   * is of that share alone.
   */
  public Finding refuteShare(Threshold threshold, Share share, Budget budget) {
    Threshold inFrame = frame.inFrame(threshold);
    Pairs pairs = Pairs.within(frame, inFrame.measure().multiply(BEYOND), budget);
    if (pairs == null) {
      return Finding.OPEN;
    } else if (frame.problem.isEnclosed()) {
      return Refuter.refuteShare(frame, pairs, inFrame, share, budget);
    }
    PolygonSearch search = new PolygonSearch(frame, pairs, inFrame);
    search.run(budget.slice(WARMING_STEPS));
    if (!search.hasEnded()) {
      search.keepTo(share);
    }
    return search.run(budget);
  }

  /**
   * Returns the best points in L1 or L∞, up to a measure, that keep each pair on the side that it
   * has in some others.
   */
  public Finding keepingSides(List<Vector> points, BigFraction measure, Budget budget) {
    Pairs pairs = Pairs.within(frame, frame.measureInFrame(measure), budget);
    return pairs == null
        ? Finding.OPEN
        : SideOptimum.near(frame, pairs, frame.toUnit(points), budget);
  }

  /** Narrows a bracket that {@link #bound} has seen, until it is closed or no more can be done. */
  public void optimise(OptimumBracket bracket, Budget budget) {
    if (scheduled) {
      new CollinearSearch(frame.problem).optimise(bracket, budget);
      return;
    }
    Pairs pairs = Pairs.within(frame, frame.measureInFrame(bracket.upper()), budget);
    if (pairs != null && !bracket.isExact()) {
      new SolutionImprovingSearch(frame, pairs, bracket, this::decide).run(budget);
    }
  }
}
