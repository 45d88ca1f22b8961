package org.distrep.exact.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.exact.internal.counting.Pigeonhole;
import org.distrep.exact.internal.engine.Bisection;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.OptimumBracket;
import org.distrep.exact.internal.engine.Refutation;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.search.disc.DiscSearch;
import org.distrep.exact.internal.search.disc.TieRays;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;
import org.distrep.exact.internal.search.local.Rounding;
import org.distrep.exact.internal.search.local.SequentialLp;
import org.distrep.exact.internal.search.portfolio.CaseWorker;
import org.distrep.exact.internal.search.portfolio.GallopingWorker;
import org.distrep.exact.internal.search.portfolio.HoppingWorker;
import org.distrep.exact.internal.search.portfolio.Portfolio;
import org.distrep.exact.internal.search.portfolio.RegionWorker;
import org.distrep.exact.internal.search.portfolio.Worker;

/**
 * Finds the optimum of a set of rectangles from below: asks for points that beat the best so far,
 * until that is refuted. When this takes long, it works on the upper bound too, so that both move.
 */
final class SolutionImprovingSearch {
  private static final long FIRST_ROUND_STEPS = 20_000;
  private static final int PROBES_PER_ROUND = 24;
  private static final int STARTS = 3;

  /** The round from which a search counts as long. */
  private static final int LONG_ROUND = 3;

  /**
   * Up to this many points, cones can beat regions, since they know which points can be swapped.
   */
  private static final int CONES_BESIDE_REGIONS = 12;

  private static final int HEAD_START_OF_CONES = 2_000;
  private static final int SHRINKING_STEPS = 20_000;

  /** What an attempt to turn an enclosure into an exact optimum may cost beyond the enclosure. */
  private static final long TIE_STEPS = 20_000;

  private final Frame frame;
  private final Pairs pairs;
  private final OptimumBracket bracket;
  private final Bisection bisection;
  private final BiFunction<Threshold, Budget, Finding> decider;
  private final boolean byRegions;
  private boolean gridsExhausted;

  SolutionImprovingSearch(
      Frame frame,
      Pairs pairs,
      OptimumBracket bracket,
      BiFunction<Threshold, Budget, Finding> decider) {
    this.frame = frame;
    this.pairs = pairs;
    this.bracket = bracket;
    this.decider = decider;
    bisection = new Bisection(bracket, decider);
    byRegions = RegionDecision.suits(frame);
  }

  void run(Budget budget) {

    long before = budget.stepsLeft();
    long steps = FIRST_ROUND_STEPS + 16L * pairs.count;
    try (Portfolio portfolio = new Portfolio(bracket, workers(budget), this::spareWorker)) {
      for (int round = 1; !bracket.isClosed() && !budget.isSpent(); round++) {
        if (!portfolio.run(budget.slice(steps)) && !decideTies(budget)) {
          return;
        } else if (!bracket.isClosed()) {
          count(budget.slice(steps));
        }
        if (!byRegions && !bracket.isClosed()) {
          reinforce(portfolio, round, steps, budget);
        }
        steps = Budget.doubled(steps);
      }
    }
    long spent = before - budget.stepsLeft();
    if (climbs()) {
      closeTie(budget.slice(TIE_STEPS + steps));
    }
    if (byRegions && spent > HEAD_START_OF_CONES && !bracket.isExact()) {
      shrinkCore(budget.slice(Math.min(SHRINKING_STEPS, 2 * spent)));
    }
  }

  /** Regions use every neighbour that helps a little, so this tries without each, largest first. */
  private void shrinkCore(Budget budget) {
    List<Integer> indices = frame.problem.indices();
    Comparator<Integer> largestFirst =
        Comparator.comparingDouble(
            i ->
                frame.low[2 * i]
                    - frame.high[2 * i]
                    + frame.low[2 * i + 1]
                    - frame.high[2 * i + 1]);
    for (int dropped : IntStream.range(0, frame.size).boxed().sorted(largestFirst).toList()) {
      List<Integer> core = bracket.refutation().core();
      List<Integer> rest =
          core.stream()
              .map(index -> Collections.binarySearch(indices, index))
              .filter(i -> i != dropped)
              .toList();
      if (budget.isSpent() || rest.size() < 2) {
        return;
      } else if (rest.size() < core.size()
          && new ExhaustiveSearch(frame.problem.subset(rest))
                  .decide(Threshold.atLeast(bracket.upper()), budget.slice(SHRINKING_STEPS / 4))
              instanceof Refutation smaller) {
        bracket.record(smaller);
      }
    }
  }

  /** Returns the workers, led by the one that stays on the calling thread. */
  private List<Worker> workers(Budget budget) {
    if (!frame.norm.isSquared()) {
      return List.of(new GallopingWorker(frame, pairs));
    }
    List<Worker> workers = new ArrayList<>();
    if (!byRegions || frame.size <= CONES_BESIDE_REGIONS) {
      climbFromRandomPoints(budget);
      workers.add(new CaseWorker(frame, pairs));
    }
    if (byRegions && !workers.isEmpty()) {
      try (Portfolio cones = new Portfolio(bracket, workers, this::spareWorker)) {
        cones.run(budget.slice(HEAD_START_OF_CONES));
      }
    }
    if (byRegions) {
      workers.addAll(
          0,
          List.of(
              RegionWorker.stepwise(frame, pairs),
              new HoppingWorker(frame, pairs, 1),
              RegionWorker.closing(frame, pairs)));
    }
    return workers;
  }

  private Worker spareWorker(int index) {
    return new HoppingWorker(frame, pairs, 2L + index);
  }

  /** Helps a case split that proves to be long: at once on a spare thread, and else later. */
  private void reinforce(Portfolio portfolio, int round, long steps, Budget budget) {
    boolean spareThread = budget.threads() > 1;
    if (round == 1 && spareThread && !frame.norm.isSquared()) {
      portfolio.add(new CaseWorker(frame, pairs));
    }
    if (round == (spareThread ? 1 : LONG_ROUND) && frame.hasArea()) {
      portfolio.add(new HoppingWorker(frame, pairs, 1));
    }
    if (round >= LONG_ROUND || frame.norm.isSquared()) {
      bisection.narrow(budget, steps / PROBES_PER_ROUND);
    }
  }

  /** Takes over from workers that cannot tell a bound from δ*, and tells whether that helped. */
  private boolean decideTies(Budget budget) {
    BigFraction width = bracket.upper().subtract(bracket.lower());
    if (bracket.lower().signum() > 0) {
      bracket.record(decider.apply(bracket.closingThreshold(), budget.slice(TIE_STEPS)));
    }
    return bracket.upper().subtract(bracket.lower()).compareTo(width) < 0
        || bisection.narrow(budget, Long.MAX_VALUE);
  }

  /** A grid settles at once many crowds that would take a case split for ever. */
  private void count(Budget budget) {
    Pigeonhole grids = new Pigeonhole(frame.problem);
    if (bracket.lower().signum() > 0) {
      bracket.record(grids.decide(Threshold.above(bracket.lower()), budget));
    }
    if (!gridsExhausted) {
      new Bisection(bracket, grids::decide).exhaust(budget, Long.MAX_VALUE);
      gridsExhausted = !budget.isSpent();
    }
  }

  private boolean climbs() {
    return frame.norm.isSquared() && frame.size <= DiscSearch.LINEAR_PROGRAM_LIMIT;
  }

  private void climbFromRandomPoints(Budget budget) {
    SplittableRandom random = new SplittableRandom(0);
    SequentialLp best = null;
    for (int start = 0; start < STARTS && climbs(); start++) {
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
          DiscSearch.decide(
              frame,
              pairs,
              Threshold.above(lower),
              new TieRays(rounded.ties(), Optional.empty()),
              new double[0],
              budget);
      bracket.record(finding);
      if (finding instanceof Finding.Open) {
        return;
      }
    }
  }
}
