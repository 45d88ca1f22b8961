package org.distrep.properties.internal.outcome;

import java.util.Comparator;

/** What makes failures count as one bug: the claim, the norm and, for a crash, its signature. */
public record FailureKind(ClaimKey key, String signature) implements Comparable<FailureKind> {
  @Override
  public int compareTo(FailureKind other) {
    return Comparator.comparing(FailureKind::key)
        .thenComparing(FailureKind::signature)
        .compare(this, other);
  }
}
