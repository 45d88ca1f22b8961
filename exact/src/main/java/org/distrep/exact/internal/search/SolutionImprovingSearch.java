package org.distrep.exact.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.exact.internal.counting.Pigeonhole;
import org.distrep.exact.internal.engine.Bisection;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.OptimumBracket;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.search.disc.DiscSearch;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;
import org.distrep.exact.internal.search.learning.CaseSearch;
import org.distrep.exact.internal.search.local.Rounding;
import org.distrep.exact.internal.search.local.SequentialLp;
import org.distrep.exact.internal.search.polygon.PolygonSearch;
import org.jspecify.annotations.Nullable;

/**
 * Finds the optimum of a crowd from below: asks for points that beat the best so far, until that is
 * refuted. When this takes long, it pauses now and then to bisect, so that both bounds move.
 */
final class SolutionImprovingSearch {
  private static final long FIRST_ROUND_STEPS = 20_000;
  private static final int PROBES_PER_ROUND = 24;
  private static final int STARTS = 3;

  /** What an attempt to turn an enclosure into an exact optimum may cost beyond the enclosure. */
  private static final long TIE_STEPS = 20_000;

  private final Frame frame;
  private final Pairs pairs;
  private final OptimumBracket bracket;
  private final Bisection bisection;
  private @Nullable CaseSearch search;
  private BigFraction searchedAbove = BigFraction.ZERO;

  SolutionImprovingSearch(
      Frame frame,
      Pairs pairs,
      OptimumBracket bracket,
      BiFunction<Threshold, Budget, Finding> decider) {
    this.frame = frame;
    this.pairs = pairs;
    this.bracket = bracket;
    bisection = new Bisection(bracket, decider);
  }

  void run(Budget budget) {
    boolean climbs = frame.norm.isSquared() && frame.size <= DiscSearch.LINEAR_PROGRAM_LIMIT;
    if (climbs) {
      climbFromRandomPoints(budget);
    }
    long steps = FIRST_ROUND_STEPS + 16L * pairs.count;
    while (!bracket.isClosed() && !budget.isSpent()) {
      boolean stuck = !ascend(budget.slice(steps));
      if (!bracket.isClosed()) {
        count(budget.slice(steps));
      }
      if (!bisection.narrow(budget, stuck ? Long.MAX_VALUE : steps / PROBES_PER_ROUND) && stuck) {
        return;
      }
      steps = Budget.doubled(steps);
    }
    if (climbs) {
      closeTie(budget.slice(TIE_STEPS + steps));
    }
  }

  /** A grid settles at once many crowds that would take a case split for ever. */
  private void count(Budget budget) {
    Pigeonhole grids = new Pigeonhole(frame.problem);
    if (bracket.lower().signum() > 0) {
      bracket.record(grids.decide(Threshold.above(bracket.lower()), budget));
    }
    new Bisection(bracket, grids::decide).exhaust(budget, Long.MAX_VALUE);
  }

  /** Returns false if the search has ended without an answer, or cannot begin. */
  private boolean ascend(Budget budget) {
    while (!bracket.isClosed() && !budget.isSpent()) {
      if (frame.norm.isSquared() && bracket.lower().signum() == 0) {
        return false;
      }
      CaseSearch current = searchAboveLowerBound();
      Finding finding = current.run(budget);
      if (finding instanceof Finding.Open && current.hasEnded()) {
        return false;
      }
      bracket.record(finding);
    }
    return true;
  }

  private CaseSearch searchAboveLowerBound() {
    if (search == null || !searchedAbove.equals(bracket.lower())) {
      searchedAbove = bracket.lower();
      Threshold goal = bracket.closingThreshold();
      Threshold inFrame = new Threshold(frame.measureInFrame(goal.measure()), goal.strict());
      search = search == null ? start(inFrame) : search.raisedTo(inFrame);
    }
    return search;
  }

  private CaseSearch start(Threshold threshold) {
    return frame.norm.isSquared()
        ? new DiscSearch(frame, pairs, threshold)
        : new PolygonSearch(frame, pairs, threshold);
  }

  private void climbFromRandomPoints(Budget budget) {
    SplittableRandom random = new SplittableRandom(0);
    SequentialLp best = null;
    for (int start = 0; start < STARTS; start++) {
      double[] points = new double[2 * frame.size];
      Arrays.setAll(
          points, k -> frame.low[k] + random.nextDouble() * (frame.high[k] - frame.low[k]));
      SequentialLp climb = new SequentialLp(frame, pairs, points, budget);
      best = best == null || climb.distance() > best.distance() ? climb : best;
    }
    if (best != null) {
      bracket.record(new Rounding(frame, pairs, best.loosened(budget), Rounding.FINE).placement());
    }
  }

  /**
   * If the best points are exactly tight, as those of a rational optimum are, tries to prove it.
   */
  private void closeTie(Budget budget) {
    while (!bracket.isExact() && !budget.isSpent()) {
      double[] points = frame.toUnit(bracket.placement().points());
      double[] climbed = new SequentialLp(frame, pairs, points, budget).loosened(budget);
      Rounding rounded = new Rounding(frame, pairs, climbed, Rounding.FINE);
      bracket.record(rounded.placement());
      BigFraction lower = frame.measureInFrame(bracket.lower());
      if (bracket.isExact() || !rounded.measure().equals(lower) || rounded.ties().isEmpty()) {
        return;
      }
      Finding finding =
          DiscSearch.decide(frame, pairs, Threshold.above(lower), rounded.ties(), budget);
      bracket.record(finding);
      if (finding instanceof Finding.Open) {
        return;
      }
    }
  }
}
