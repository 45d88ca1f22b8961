package org.distrep.properties.internal.outcome;

import java.util.Comparator;
import org.distrep.corpus.Norm;
import org.distrep.properties.claims.Claim;

/** A claim in a norm, in the order in which reports list them. */
public record ClaimKey(Claim claim, Norm norm) implements Comparable<ClaimKey> {
  @Override
  public int compareTo(ClaimKey other) {
    return Comparator.comparing(ClaimKey::claim).thenComparing(ClaimKey::norm).compare(this, other);
  }
}
