package org.distrep.exact.internal.search.portfolio;

import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.LowerBound;
import org.distrep.exact.internal.engine.Threshold;

/** A search that is run a little at a time. Only one thread ever calls it. */
public interface Worker {
  /**
   * The bounds as they stand when a worker gets its turn.
   *
   * @param placement the best points
   * @param upper the measure of the upper bound
   * @param closing a threshold whose refutation would end the search
   */
  record Standing(LowerBound placement, BigFraction upper, Threshold closing) {}

  /** Works until it has a new bound or the budget is spent. */
  Finding work(Standing standing, Budget budget);

  /** Tells whether, as of its last turn, it may yet prove an upper bound. */
  boolean mayRefute();
}
