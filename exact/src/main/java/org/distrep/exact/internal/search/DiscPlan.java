package org.distrep.exact.internal.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.OptimumBracket;
import org.distrep.exact.internal.engine.Refutation;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.engine.Vector;
import org.distrep.exact.internal.search.disc.DiscSearch;
import org.distrep.exact.internal.search.disc.TieRays;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;
import org.distrep.exact.internal.search.local.Rounding;
import org.distrep.exact.internal.search.local.SequentialLp;
import org.distrep.exact.internal.search.portfolio.CaseWorker;
import org.distrep.exact.internal.search.portfolio.Goal;
import org.distrep.exact.internal.search.portfolio.HoppingWorker;
import org.distrep.exact.internal.search.portfolio.Portfolio;
import org.distrep.exact.internal.search.portfolio.RefutingWorker;
import org.distrep.exact.internal.search.portfolio.Worker;

/**
 * The plan in L2. Active regions refute, and basin hopping finds points. Neither can tell a tie, so
 * the cones take those, and also the small inputs and the segments, on which they are faster.
 */
record DiscPlan(Frame frame, Pairs pairs) implements SearchPlan {
  private static final int LEAST_POINTS_FOR_REGIONS = 7;

  /**
   * Up to this many points, cones can beat regions, since they know which points can be swapped.
   */
  private static final int CONES_BESIDE_REGIONS = 12;

  /** The cones close most easy inputs within this, before the regions have been set up. */
  private static final int HEAD_START_OF_CONES = 2_000;

  private static final int RANDOM_STARTS = 3;
  private static final int SHRINKING_STEPS = 20_000;

  /** What an attempt to turn an enclosure into an exact optimum may cost beyond the enclosure. */
  private static final long EXACTNESS_STEPS = 40_000;

  @Override
  public Finding decide(Threshold threshold, List<Vector> near, Budget budget) {
    Goal.Deciding goal = new Goal.Deciding(frame.problem, threshold);
    if (near.isEmpty() && usesRegions()) {
      List<Worker> workers =
          List.of(
              RefutingWorker.closing(frame, pairs), new ReachingWorker(frame, pairs, threshold));
      try (Portfolio portfolio = new Portfolio(goal, workers)) {
        portfolio.run(budget);
      }
    }
    return goal.answer() instanceof Finding.Open && !budget.isSpent()
        ? DiscSearch.decide(
            frame, pairs, frame.inFrame(threshold), TieRays.NONE, frame.toUnit(near), budget)
        : goal.answer();
  }

  @Override
  public List<Worker> begin(OptimumBracket bracket, Budget budget) {
    List<Worker> cones = List.of();
    if (!usesRegions() || frame.size <= CONES_BESIDE_REGIONS) {
      climbFromRandomPoints(bracket, budget);
      cones = List.of(new CaseWorker(frame, pairs, false));
    }
    if (!usesRegions()) {
      return cones;
    }
    try (Portfolio headStart = new Portfolio(new Goal.Closing(bracket), cones)) {
      headStart.run(budget.slice(HEAD_START_OF_CONES));
    }
    Stream<Worker> regions =
        Stream.of(
            RefutingWorker.stepwise(frame, pairs),
            new HoppingWorker(frame, pairs, 1),
            RefutingWorker.closing(frame, pairs));
    return Stream.concat(regions, cones.stream()).toList();
  }

  @Override
  public List<Worker> reinforcements(int round, boolean hasSpareThread) {
    return round == 1 && !usesRegions() && frame.hasArea()
        ? List.of(new HoppingWorker(frame, pairs, 1))
        : List.of();
  }

  @Override
  public boolean needsBisection(int round) {
    return !usesRegions();
  }

  @Override
  public void finish(OptimumBracket bracket, long spent, Budget budget) {
    if (frame.size <= DiscSearch.LINEAR_PROGRAM_LIMIT) {
      closeTie(bracket, budget.slice(EXACTNESS_STEPS + spent));
    }
    if (usesRegions() && spent > HEAD_START_OF_CONES && !bracket.isExact()) {
      shrinkCore(bracket, budget.slice(Math.min(SHRINKING_STEPS, 2 * spent)));
    }
  }

  private boolean usesRegions() {
    return frame.size >= LEAST_POINTS_FOR_REGIONS && frame.hasArea();
  }

  private void climbFromRandomPoints(OptimumBracket bracket, Budget budget) {
    SplittableRandom random = new SplittableRandom(0);
    SequentialLp best = null;
    for (int start = 0;
        start < RANDOM_STARTS && frame.size <= DiscSearch.LINEAR_PROGRAM_LIMIT;
        start++) {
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
  private void closeTie(OptimumBracket bracket, Budget budget) {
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

  /** Regions use every neighbour that helps a little, so this tries without each, largest first. */
  private void shrinkCore(OptimumBracket bracket, Budget budget) {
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
      if (budget.isSpent() || !frame.problem.instance().subset(rest).hasPair()) {
        return;
      } else if (rest.size() < core.size()
          && new ExhaustiveSearch(frame.problem.subset(rest))
                  .decide(Threshold.atLeast(bracket.upper()), budget.slice(SHRINKING_STEPS / 4))
              instanceof Refutation smaller) {
        bracket.record(smaller);
      }
    }
  }
}
