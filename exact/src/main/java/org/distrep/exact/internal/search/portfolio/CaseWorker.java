package org.distrep.exact.internal.search.portfolio;

import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Rationals;
import org.distrep.exact.internal.engine.Bisection;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.LowerBound;
import org.distrep.exact.internal.engine.Refutation;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.search.disc.DiscSearch;
import org.distrep.exact.internal.search.disc.TieRays;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;
import org.distrep.exact.internal.search.learning.CaseSearch;
import org.distrep.exact.internal.search.polygon.PolygonSearch;
import org.jspecify.annotations.Nullable;

/**
 * Asks a case split for points that beat the best so far, until that is refuted. Near the optimum a
 * small gain costs about as much as a large one, so a galloping worker asks for ever more while it
 * succeeds. Asking for too much gives an upper bound, but loses the learned clauses.
 */
public final class CaseWorker implements Worker {
  /** A short search is over sooner by small gains. */
  private static final int STEPS_BEFORE_GALLOPING = 2_000;

  private static final double FIRST_STRIDE = 0.02;
  private static final double LEAST_STRIDE = 0.005;
  // A threshold may fall this far short of its step, so as to be a short decimal.
  private static final BigFraction LEAST_SHARE_OF_STEP = BigFraction.of(15, 16);
  private static final double GREATEST_SHARE_OF_GAP = 0.35;

  /** After so many steps the learned clauses are worth more than any stride. */
  private static final int STEPS_OF_GALLOPING = 100_000;

  /** Lets a threshold rise without new pairs, which would cost the learned clauses. */
  private static final BigFraction SPARE_REACH = BigFraction.of(9, 8);

  private final Frame frame;
  private final boolean gallops;
  private final Pairs allPairs;
  private Pairs pairs;
  private @Nullable CaseSearch search;
  private Threshold goal = Threshold.above(BigFraction.ZERO);

  /** How far above the lower bound to aim, as a share of it. */
  private double stride = FIRST_STRIDE;

  private long steps;

  public CaseWorker(Frame frame, Pairs pairs, boolean gallops) {
    this.gallops = gallops;
    this.frame = frame;
    this.pairs = pairs;
    allPairs = pairs;
  }

  @Override
  public Finding work(Standing standing, Budget budget) {
    if (frame.norm.isSquared() && standing.closing().measure().signum() == 0) {
      return Finding.OPEN;
    }
    boolean overtaken =
        gallops ? goal.isMetBy(standing.placement().measure()) : !goal.equals(standing.closing());
    if (!overtaken
        && !goal.equals(standing.closing())
        && (steps > STEPS_OF_GALLOPING || !goal.isMetBy(standing.upper()))) {
      stride /= 4;
      search = null;
    }
    if (search == null || overtaken) {
      search = aimed(standing, budget);
    }
    long before = budget.stepsLeft();
    Finding finding = search.run(budget);
    steps += before - budget.stepsLeft();
    if (finding instanceof Refutation && gallops) {
      search = null;
    } else if (finding instanceof LowerBound && steps > STEPS_BEFORE_GALLOPING) {
      stride *= 2;
    }
    return finding;
  }

  private CaseSearch aimed(Standing standing, Budget budget) {
    goal = choose(standing);
    return search == null || (gallops && steps > STEPS_BEFORE_GALLOPING && !pairsSuitGoal())
        ? start(standing, budget)
        : search.raisedTo(frame.inFrame(goal));
  }

  private CaseSearch start(Standing standing, Budget budget) {
    Pairs fewer =
        steps <= STEPS_BEFORE_GALLOPING || !gallops || goal.measure().isZero()
            ? null
            : Pairs.within(
                frame,
                frame.measureInFrame(
                    Rationals.min(standing.upper(), goal.measure().multiply(SPARE_REACH))),
                budget);
    pairs = fewer == null ? allPairs : fewer;
    return frame.norm.isSquared()
        ? new DiscSearch(frame, pairs, frame.inFrame(goal), TieRays.NONE)
        : new PolygonSearch(frame, pairs, frame.inFrame(goal));
  }

  /**
   * Pairs that can never be too close slow the search, and a reach that is too short misleads it.
   */
  private boolean pairsSuitGoal() {
    BigFraction wanted = frame.measureInFrame(goal.measure());
    return wanted.isZero()
        || (wanted.compareTo(pairs.reach) < 0
            && pairs.reach.compareTo(wanted.multiply(SPARE_REACH).multiply(SPARE_REACH)) <= 0);
  }

  private Threshold choose(Standing standing) {
    BigFraction lower = standing.placement().measure();
    if (!gallops
        || steps <= STEPS_BEFORE_GALLOPING
        || steps > STEPS_OF_GALLOPING
        || lower.signum() == 0) {
      return standing.closing();
    }
    stride =
        Math.min(
            stride,
            GREATEST_SHARE_OF_GAP * Math.min(1, standing.upper().divide(lower).doubleValue() - 1));
    if (stride < LEAST_STRIDE) {
      return standing.closing();
    }
    BigFraction step = lower.multiply(BigFraction.from(stride));
    return Threshold.above(
        Bisection.shortDecimal(lower.add(step.multiply(LEAST_SHARE_OF_STEP)), lower.add(step)));
  }

  @Override
  public boolean mayRefute() {
    return search == null ? gallops : !search.hasEnded();
  }
}
