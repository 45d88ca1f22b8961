package org.distrep.approx.internal.search;

import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.grid.EvenRectangles;

/**
 * The search for L∞, where δ* is one of the {@link CandidateValues}. If Placement succeeds at d/6
 * and fails at d′/6 for consecutive candidates, then δ* &lt; d′, and so δ* ≤ d.
 */
final class CandidateSearch {
  private final CandidateValues candidates;
  private final BigFraction factor;
  private final Probe probe;

  CandidateSearch(EvenRectangles boxes, BigFraction factor, Probe probe) {
    this.candidates = new CandidateValues(boxes);
    this.factor = factor;
    this.probe = probe;
  }

  SearchEnd run() {
    BigFraction high = candidates.greatest();
    if (succeeds(high)) {
      return SearchEnd.TOP;
    }
    BigFraction low = candidates.least();
    if (!succeeds(low)) {
      throw new IllegalStateException("Placement failed at a sixth of the least candidate " + low);
    }
    for (Optional<BigFraction> next = candidates.between(low, high);
        next.isPresent();
        next = candidates.between(low, high)) {
      if (succeeds(next.get())) {
        low = next.get();
      } else {
        high = next.get();
      }
    }
    return SearchEnd.BRACKETED;
  }

  private boolean succeeds(BigFraction candidate) {
    return probe.succeeds(candidate.divide(factor));
  }
}
