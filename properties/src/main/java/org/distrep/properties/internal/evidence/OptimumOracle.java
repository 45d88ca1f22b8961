package org.distrep.properties.internal.evidence;

import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.exact.Reach;
import org.distrep.properties.internal.outcome.Basis;

/** What the claims ask of an oracle. Every instance has two rectangles or more. */
public interface OptimumOracle {
  /**
   * An answer about a threshold.
   *
   * @param basis how a {@link Reach.No} was proved
   */
  record ThresholdAnswer(Reach reach, Basis basis) {}

  Bounds bounds(Instance instance, Norm norm, long steps);

  /** Is the optimum above x, or, if not {@code strictly}, at least x? */
  ThresholdAnswer reaches(Instance instance, Distance x, boolean strictly, long steps);

  /** Returns the oracle to ask about the many cases of a search. */
  default OptimumOracle quickest() {
    return this;
  }
}
