package org.distrep.approx;

import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Approximation.Ending;

/**
 * The search for L∞, where δ* is one of the {@link Candidates}. If Placement succeeds at d/6 and
 * fails at d′/6 for consecutive candidates, then δ* &lt; d′, and so δ* ≤ d.
 */
final class CandidateSearch {
  private final Candidates candidates;
  private final BigFraction factor;
  private final Probe probe;

  CandidateSearch(Boxes boxes, BigFraction factor, Probe probe) {
    this.candidates = new Candidates(boxes);
    this.factor = factor;
    this.probe = probe;
  }

  Ending run() {
    BigFraction high = candidates.greatest();
    if (succeeds(high)) {
      return Ending.TOP;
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
    return Ending.BRACKETED;
  }

  private boolean succeeds(BigFraction candidate) {
    return probe.succeeds(candidate.divide(factor));
  }
}
