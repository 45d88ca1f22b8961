package org.distrep.exact.internal.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.LowerBound;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.engine.Vector;
import org.distrep.exact.internal.search.disc.DiscSearch;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;
import org.distrep.exact.internal.search.local.Rounding;
import org.distrep.exact.internal.search.local.VacancyHopping;
import org.distrep.exact.internal.search.region.BranchingScores;
import org.distrep.exact.internal.search.region.RegionSearch;

/**
 * Decides a threshold in L2 by turns: active regions try to refute it, and basin hopping to reach
 * it. Neither can tell a tie, which is left to the cones, on as few points as possible.
 */
final class RegionDecision {
  /** On fewer points the cones are faster. */
  private static final int LEAST_POINTS = 7;

  private static final int TURN_STEPS = 2_000;

  /** If hopping has not succeeded by now it seldom will, and the regions get most of the time. */
  private static final int EARLY_TURNS = 32;

  private static final int LATE_TURNS_PER_GUESS = 8;

  /** The cones settle a tie among a few points at once, and one among many not at all. */
  private static final int TIE_STEPS = 100_000;

  /** Points within this share of the threshold may be at a tie with it. */
  private static final double TIE = 1e-7;

  /** Hopping aims this far beyond the threshold, which leaves room for rounding. */
  private static final double AIM = 1.0005;

  private final Frame frame;
  private final Pairs pairs;
  private final Threshold threshold;
  private final double length;
  private final VacancyHopping hopping;
  private final Map<Integer, Vector> pinned = new HashMap<>();
  private double examined;

  /** Takes a threshold in the frame, and the pairs within a little more. */
  RegionDecision(Frame frame, Pairs pairs, Threshold threshold) {
    this.frame = frame;
    this.pairs = pairs;
    this.threshold = threshold;
    length = frame.unitLength(threshold.measure());
    hopping = new VacancyHopping(frame, pairs, length * AIM, 0);
  }

  /** Tells whether regions are the way for a frame. On segments the cones narrow boxes exactly. */
  static boolean suits(Frame frame) {
    return frame.norm.isSquared() && frame.size >= LEAST_POINTS && frame.hasArea();
  }

  /** Works until there is an answer, the budget is spent or the regions can do no more. */
  Finding run(Budget budget) {
    RegionSearch search =
        new RegionSearch(frame, pairs, threshold, new BranchingScores(frame.size));
    Finding finding = search.run(budget.slice(TURN_STEPS / 8));
    for (int turn = 1; finding instanceof Finding.Open && !budget.isSpent(); turn++) {
      if (turn < EARLY_TURNS || turn % LATE_TURNS_PER_GUESS == 0 || search.hasEnded()) {
        search.takeGuess().ifPresent(guess -> hopping.tighten(guess, budget));
      }
      finding = hop(budget.slice(turn < EARLY_TURNS ? TURN_STEPS : TURN_STEPS / 4), budget);
      if (search.hasEnded()) {
        break;
      }
      finding = finding instanceof Finding.Open ? search.run(budget.slice(TURN_STEPS)) : finding;
    }
    return finding;
  }

  private Finding hop(Budget turn, Budget budget) {
    Finding finding = Finding.OPEN;
    do {
      if (hasNews()) {
        examined = hopping.distance();
        finding = examine(budget);
      }
    } while (finding instanceof Finding.Open && (hopping.run(turn) || hasNews()));
    return finding;
  }

  private boolean hasNews() {
    return hopping.distance() > Math.max(examined, length * (1 - TIE));
  }

  /** Measures the points exactly. If they just miss, those that are jammed are solved alone. */
  private Finding examine(Budget budget) {
    budget.overdraw(4L * frame.size);
    Rounding rounded = new Rounding(frame, pairs, hopping.points(), Rounding.FINE, pinned);
    if (threshold.isMetBy(rounded.measure())) {
      return rounded.placement();
    }
    List<Integer> jammed =
        Stream.concat(hopping.stressed().stream(), pinned.keySet().stream())
            .distinct()
            .sorted()
            .toList();
    if (jammed.size() < 2
        || jammed.size() == pinned.size()
        || jammed.size() > DiscSearch.LINEAR_PROGRAM_LIMIT) {
      return Finding.OPEN;
    }

    Finding finding =
        new ExhaustiveSearch(frame.problem.subset(jammed))
            .decideNear(
                new Threshold(frame.measureForUser(threshold.measure()), threshold.strict()),
                jammed.stream().map(rounded.placement().points()::get).toList(),
                budget.slice(Math.min(TIE_STEPS, budget.stepsLeft() / 2)));
    if (!(finding instanceof LowerBound placement)) {
      return finding;
    }
    for (int k = 0; k < jammed.size(); k++) {
      pinned.put(jammed.get(k), frame.toFrame(placement.points().get(k)));
    }
    hopping.pin(jammed, frame.toUnit(placement.points()));
    examined = 0;
    return jammed.size() == frame.size ? placement : Finding.OPEN;
  }
}
