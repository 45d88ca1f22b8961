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
import org.distrep.exact.internal.search.local.Hopping;
import org.distrep.exact.internal.search.local.Rounding;
import org.distrep.exact.internal.search.portfolio.Worker;

/**
 * Hops for points that meet one threshold in L2. Doubles cannot tell a tie, so points that just
 * miss have those among them that are jammed solved exactly, and pinned.
 */
final class ReachingWorker implements Worker {
  /** If hopping has not succeeded after so many turns it seldom will, and takes shorter ones. */
  private static final int EARLY_TURNS = 24;

  private static final int LATE_SHARE = 4;

  /** The cones settle a jam of a few points at once, and one of many not at all. */
  private static final int JAM_STEPS = 100_000;

  /** Points that miss the threshold by less than this share may be at a tie with it. */
  private static final double NEAR_MISS = 1e-7;

  /** Hopping aims this far beyond the threshold, which leaves room for rounding. */
  private static final double AIM = 1.0005;

  private final Frame frame;
  private final Pairs pairs;
  private final Threshold threshold;
  private final double length;
  private final Map<Integer, Vector> pinned = new HashMap<>();
  private Hopping hopping;
  private double examined;
  private int turns;

  /** Takes the pairs within a little more than the threshold. */
  ReachingWorker(Frame frame, Pairs pairs, Threshold threshold) {
    this.frame = frame;
    this.pairs = pairs;
    this.threshold = threshold;
    length = frame.unitLength(frame.measureInFrame(threshold.measure()));
    hopping = new Hopping(frame, pairs, length * AIM, 0);
  }

  @Override
  public Finding work(Standing standing, Budget budget) {
    Budget turn =
        ++turns <= EARLY_TURNS ? budget : budget.slice(1 + budget.stepsLeft() / LATE_SHARE);
    if (standing.placement().measure().signum() > 0) {
      hopping.offer(frame.toUnit(standing.placement().points()));
    }
    Finding finding = Finding.OPEN;
    while (finding instanceof Finding.Open && (hasNews() || hopping.run(turn))) {
      finding = hasNews() ? examine(budget) : finding;
    }
    return finding;
  }

  private boolean hasNews() {
    return hopping.distance() > Math.max(examined, length * (1 - NEAR_MISS));
  }

  private Finding examine(Budget budget) {
    examined = hopping.distance();
    budget.overdraw(4L * frame.size);
    LowerBound rounded =
        new Rounding(frame, pairs, hopping.points(), Rounding.FINE, pinned).placement();
    if (threshold.isMetBy(rounded.measure())) {
      return rounded;
    }
    List<Integer> jammed =
        Stream.concat(hopping.jammed(budget).stream(), pinned.keySet().stream())
            .distinct()
            .sorted()
            .toList();
    if (!frame.problem.instance().subset(jammed).hasPair()
        || jammed.size() == pinned.size()
        || jammed.size() > DiscSearch.LINEAR_PROGRAM_LIMIT) {
      return Finding.OPEN;
    }
    Finding finding =
        new ExhaustiveSearch(frame.problem.subset(jammed))
            .decideNear(
                threshold,
                jammed.stream().map(rounded.points()::get).toList(),
                budget.besideTurn(JAM_STEPS));
    if (!(finding instanceof LowerBound placement) || jammed.size() == frame.size) {
      return finding;
    }
    for (int k = 0; k < jammed.size(); k++) {
      pinned.put(jammed.get(k), frame.toFrame(placement.points().get(k)));
    }
    hopping = hopping.pinning(jammed, frame.toUnit(placement.points()), 1 / AIM);
    examined = 0;
    return Finding.OPEN;
  }

  @Override
  public boolean mayRefute() {
    return false;
  }
}
