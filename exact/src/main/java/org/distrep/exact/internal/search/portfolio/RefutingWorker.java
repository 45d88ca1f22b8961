package org.distrep.exact.internal.search.portfolio;

import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.exact.internal.engine.Bisection;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.LowerBound;
import org.distrep.exact.internal.engine.Refutation;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;
import org.distrep.exact.internal.search.polygon.PolygonSearch;
import org.distrep.exact.internal.search.region.BranchingScores;
import org.distrep.exact.internal.search.region.Refuter;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the upper bound by active regions, or for rectangles in L1 and L∞ by their sides. It aims
 * either straight at the threshold that would close the bracket, or at one that each time costs a
 * few times as much as the one before.
 */
public final class RefutingWorker implements Worker {
  /** A refutation this short says little about the cost of the next. */
  private static final int CHEAP_STEPS = 4_000;

  /** With this growth, the stages before the last cost two thirds as much as the last. */
  private static final double COST_GROWTH = 2.5;

  /** One stage's cost is too noisy to change the stride by more than these factors. */
  private static final double LEAST_RESIZING = 0.4;

  private static final double MOST_RESIZING = 1.5;

  /** The share of the gap that a stride may take: bisection while cheap, and bolder afterwards. */
  private static final double SHARE_OF_GAP_IF_CHEAP = 0.5;

  private static final double SHARE_OF_GAP = 0.9;

  /** A threshold is rounded to a short decimal within this part of its height above closing. */
  private static final int LEEWAY_PARTS = 256;

  /**
   * While the bounds are this far apart, closing is unlikely, and gets few turns. Nearer than this,
   * the sides leave the work to the search that closes.
   */
  private static final double REMOTE = 1.015;

  private static final int SHARE_OF_TURNS_IF_REMOTE = 8;

  /**
   * A stage this near the lower bound costs as much as closing does, so closing takes its place.
   */
  private static final double NEARLY_CLOSED = 1.00002;

  /** A search that costs this many times the one before retreats to an easier threshold. */
  private static final int OVERRUN = 8;

  /** So does one that has used up all but this share of the time that it had. */
  private static final double TIME_LEFT_AT_RETREAT = 0.45;

  /** A search begun this far below the best points has too many tiles and poor first splits. */
  private static final BigFraction OUTDATING_RISE = BigFraction.of(501, 500);

  private static final int FIRST_RESTART_STEPS = 30_000;

  /** Lets a threshold rise a little without new pairs. */
  private static final BigFraction SPARE_REACH = BigFraction.of(5, 4);

  /** The search gets this many steps for each that goes into polishing its guesses. */
  private static final int STEPS_PER_POLISHING_STEP = 12;

  private final Frame frame;
  private final boolean stepwise;
  private final BranchingScores scores;
  private final HoppingWorker polisher;
  private @Nullable Refuter search;
  private BigFraction firstGoal = BigFraction.ZERO;
  private BigFraction reach = BigFraction.ZERO;
  private Threshold goal = Threshold.above(BigFraction.ZERO);

  /** How far below the upper bound to aim, as a length in the unit square. */
  private double stride = Double.POSITIVE_INFINITY;

  private long cost;
  private long lastCost = CHEAP_STEPS;
  private long patience;
  private long retreatNanos;
  private long restartAt = FIRST_RESTART_STEPS;
  private long polishingDebt;
  private boolean idle;
  private int turns;

  private RefutingWorker(Frame frame, Pairs pairs, boolean stepwise) {
    this.frame = frame;
    this.stepwise = stepwise;
    scores = new BranchingScores(frame.size);
    polisher = new HoppingWorker(frame, pairs, 0);
  }

  /** Returns a worker that only tries to close the bracket. */
  public static RefutingWorker closing(Frame frame, Pairs pairs) {
    return new RefutingWorker(frame, pairs, false);
  }

  /** Returns a worker that has a better upper bound to show whenever it is stopped. */
  public static RefutingWorker stepwise(Frame frame, Pairs pairs) {
    return new RefutingWorker(frame, pairs, true);
  }

  @Override
  public Finding work(Standing standing, Budget budget) {
    Refuter current = hasWork(standing) ? aim(standing, budget) : null;
    idle = current == null;
    if (current == null || sitsOut(standing)) {
      return Finding.OPEN;
    }
    long before = budget.stepsLeft();

    Finding finding = current.run(budget);
    cost += before - budget.stepsLeft();
    polishingDebt -= before - budget.stepsLeft();
    if (finding instanceof Refutation) {
      adaptStride();
      search = stepwise ? null : current;
      return finding;
    } else if (polishingDebt > 0 && !current.hasEnded() && finding instanceof Finding.Open) {
      return finding;
    }
    Finding polished = polish(current, standing, budget);
    boolean suffices = polished instanceof LowerBound better && goal.isMetBy(better.measure());
    return suffices || finding instanceof Finding.Open ? polished : finding;
  }

  private boolean hasWork(Standing standing) {
    return standing.closing().measure().signum() > 0
        && (frame.problem.isEnclosed() || isRemote(standing));
  }

  private boolean sitsOut(Standing standing) {
    return !stepwise && isRemote(standing) && ++turns % SHARE_OF_TURNS_IF_REMOTE != 0;
  }

  /** The deepest node of a search is often near better points, long before it would reach them. */
  private Finding polish(Refuter current, Standing standing, Budget budget) {
    long before = budget.stepsLeft();
    Finding polished =
        current
            .takeGuess()
            .map(guess -> polisher.tighten(guess, standing, budget))
            .orElse(Finding.OPEN);
    polishingDebt = STEPS_PER_POLISHING_STEP * (before - budget.stepsLeft());
    return polished;
  }

  /** Returns the search to run, at a threshold that suits the bounds. */
  private @Nullable Refuter aim(Standing standing, Budget budget) {
    boolean closes = goal.equals(standing.closing());
    if (stepwise && search != null && closes && cost > restartAt) {
      // Near an optimum the cost has a heavy tail, and the other worker is the one that persists.
      restartAt += restartAt / 2;
      search = null;
    }
    boolean overtaken = goal.measure().compareTo(standing.closing().measure()) < 0;
    boolean overrun = stepwise && !closes && (cost > patience || budget.nanosLeft() < retreatNanos);
    if (search == null || overrun) {
      pace(budget);
    }
    if (search == null || overrun || overtaken) {
      retarget(choose(standing), overtaken, budget);
    }
    return search;
  }

  /** Sets how long a new search may take, or one that has to retreat. */
  private void pace(Budget budget) {
    if (search == null) {
      cost = 0;
      patience = OVERRUN * lastCost;
    } else {
      stride /= 2;
      patience *= 2;
    }
    retreatNanos = (long) (TIME_LEFT_AT_RETREAT * (double) budget.nanosLeft());
  }

  private void retarget(Threshold next, boolean overtaken, Budget budget) {
    goal = search != null && next.measure().compareTo(goal.measure()) < 0 ? goal : next;
    Threshold inFrame = frame.inFrame(goal);
    boolean outdated =
        overtaken && goal.measure().compareTo(firstGoal.multiply(OUTDATING_RISE)) > 0;
    if (search != null && !outdated && inFrame.measure().compareTo(reach) < 0) {
      search.raiseTo(inFrame);
    } else {
      firstGoal = goal.measure();
      reach = inFrame.measure().multiply(SPARE_REACH);
      Pairs pairs = Pairs.within(frame, reach, budget);
      search =
          pairs == null
              ? null
              : frame.problem.isEnclosed()
                  ? Refuter.of(frame, pairs, inFrame, scores)
                  : new SideRefuter(new PolygonSearch(frame, pairs, inFrame));
    }
  }

  private Threshold choose(Standing standing) {
    double lower = length(standing.placement().measure());
    double upper = length(standing.upper());
    stride =
        Math.min(
            stride,
            (upper - lower) * (lastCost > CHEAP_STEPS ? SHARE_OF_GAP : SHARE_OF_GAP_IF_CHEAP));
    double ratio = (upper - stride) / upper;
    BigFraction measure =
        standing.upper().multiply(BigFraction.from(frame.norm.isSquared() ? ratio * ratio : ratio));
    if (!stepwise
        || upper - stride < lower * NEARLY_CLOSED
        || measure.compareTo(standing.closing().measure()) <= 0) {
      return standing.closing();
    }
    BigFraction leeway = measure.subtract(standing.closing().measure()).divide(LEEWAY_PARTS);
    return Threshold.atLeast(Bisection.shortDecimal(measure.subtract(leeway), measure));
  }

  private boolean isRemote(Standing standing) {
    return length(standing.upper()) > length(standing.closing().measure()) * REMOTE;
  }

  private double length(BigFraction measure) {
    return frame.unitLength(frame.measureInFrame(measure));
  }

  /** The cost grows about exponentially as the threshold falls. */
  private void adaptStride() {
    double resizing =
        cost <= lastCost
            ? MOST_RESIZING
            : Math.log(COST_GROWTH) / Math.log((double) cost / lastCost);
    stride *= Math.max(LEAST_RESIZING, Math.min(MOST_RESIZING, resizing));
    lastCost = Math.max(CHEAP_STEPS, cost);
  }

  @Override
  public boolean mayRefute() {
    return !idle && (search == null || !search.hasEnded());
  }
}
