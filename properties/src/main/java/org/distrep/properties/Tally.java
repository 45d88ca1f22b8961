package org.distrep.properties;

import java.time.Duration;
import java.util.Map;
import org.distrep.corpus.Norm;
import org.distrep.properties.internal.outcome.Status;
import org.distrep.properties.internal.result.ClaimCounts;

/** How one claim fared in one norm, over all cases of an audit. */
public final class Tally {
  private final ClaimCounts counts;

  Tally(ClaimCounts counts) {
    this.counts = counts;
  }

  /** Returns the name of the claim. */
  public String claim() {
    return counts.key().claim().id();
  }

  /** Returns the claim as a sentence. */
  public String statement() {
    return counts.key().claim().statement();
  }

  /** Returns the norm. */
  public Norm norm() {
    return counts.key().norm();
  }

  /** Returns the number of cases on which the claim was proved. */
  public long held() {
    return counts.count(Status.HOLDS);
  }

  /** Returns how many of the held cases rest on a certificate that was checked. */
  public long certified() {
    return counts.certified();
  }

  /** Returns the number of cases on which it was refuted in a way that was accepted. */
  public long accepted() {
    return counts.accepted();
  }

  /** Returns the time spent on the claim, which a merged result does not know. */
  public Duration time() {
    return counts.time();
  }

  /** Returns the number of cases on which it was refuted. */
  public long violated() {
    return counts.count(Status.VIOLATED);
  }

  /** Returns the number of cases on which it was neither. */
  public long undecided() {
    return counts.count(Status.UNDECIDED);
  }

  /** Returns the number of cases about which it has nothing to say. */
  public long skipped() {
    return counts.count(Status.SKIPPED);
  }

  /**
   * Returns the verdict on this claim, which is undecided too if most cases were beyond doubles.
   */
  public Verdict verdict() {
    return Verdict.of(counts.status());
  }

  /** Returns the ratios seen, which are none unless the claim is about the factor. */
  public Ratios ratios() {
    return new Ratios(counts.ratios());
  }

  /** Returns why cases were undecided, skipped or checked in part, with how many of each. */
  public Map<String, Long> remarks() {
    return counts.remarks();
  }
}
