package org.distrep.exact.internal.search.portfolio;

import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;
import org.distrep.exact.internal.search.local.Hopping;
import org.distrep.exact.internal.search.local.Rounding;
import org.distrep.exact.internal.search.polygon.SideOptimum;

/** Raises the lower bound by basin hopping. It sits out ever more turns while that fails. */
public final class HoppingWorker implements Worker {
  /** After each so many turns without a gain it takes fewer of them: a half, a third, and so on. */
  private static final int TURNS_PER_SHARE = 30;

  private static final int LEAST_SHARE = 8;

  private final Frame frame;
  private final Pairs pairs;
  private final Hopping hopping;
  private BigFraction known = BigFraction.ZERO;
  private int vainTurns;
  private int turnsSatOut;

  /** Takes the pairs within the upper bound. */
  public HoppingWorker(Frame frame, Pairs pairs, long seed) {
    this.frame = frame;
    this.pairs = pairs;
    hopping = new Hopping(frame, pairs, frame.unitLength(pairs.reach), seed);
  }

  @Override
  public Finding work(Standing standing, Budget budget) {
    catchUp(standing);
    double before = hopping.distance();
    if (++turnsSatOut < Math.min(LEAST_SHARE, 1 + vainTurns / TURNS_PER_SHARE)) {
      return Finding.OPEN;
    }
    turnsSatOut = 0;
    while (hopping.run(budget)) {
      vainTurns = hopping.distance() > before * Hopping.NEW_OPTIMUM ? 0 : vainTurns;
    }
    vainTurns++;
    return hopping.distance() > before ? exact(budget) : Finding.OPEN;
  }

  /** Returns the local optimum near some points, if it beats the best so far. */
  Finding tighten(double[] guess, Standing standing, Budget budget) {
    catchUp(standing);
    double before = hopping.distance();
    hopping.tighten(guess, budget);
    return hopping.distance() > before ? exact(budget) : Finding.OPEN;
  }

  private void catchUp(Standing standing) {
    if (standing.placement().measure().compareTo(known) > 0) {
      known = standing.placement().measure();
      double before = hopping.distance();
      hopping.offer(frame.toUnit(standing.placement().points()));
      vainTurns = hopping.distance() > before * Hopping.NEW_OPTIMUM ? 0 : vainTurns;
    }
  }

  private Finding exact(Budget budget) {
    budget.overdraw(4L * frame.size);
    return frame.problem.isEnclosed()
        ? Rounding.best(frame, pairs, hopping.points())
        : SideOptimum.near(frame, pairs, hopping.points(), budget);
  }

  @Override
  public boolean mayRefute() {
    return false;
  }
}
