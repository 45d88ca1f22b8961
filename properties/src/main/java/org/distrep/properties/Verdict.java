package org.distrep.properties;

import java.util.Locale;
import org.distrep.properties.internal.outcome.Status;

/** What an audit concludes. A violation outranks an undecided case, which outranks the rest. */
public enum Verdict {
  /** Every claim was proved on every case. */
  HOLDS,
  /** No claim was refuted, but something was not settled within the limits. */
  UNDECIDED,
  /** A claim was refuted. */
  VIOLATED;

  /** Returns {@code holds}, {@code undecided} or {@code violated}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Verdict of(Status status) {
    return switch (status) {
      case SKIPPED, HOLDS -> HOLDS;
      case UNDECIDED -> UNDECIDED;
      case VIOLATED -> VIOLATED;
    };
  }
}
