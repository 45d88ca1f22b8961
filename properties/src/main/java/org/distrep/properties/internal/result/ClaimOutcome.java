package org.distrep.properties.internal.result;

import java.util.List;
import org.distrep.corpus.Point;

/** How one claim fared on one case, with all the evidence that the audit itself needs. */
public sealed interface ClaimOutcome {
  /**
   * The claim was proved.
   *
   * @param remark any limit on what was checked; usually empty
   */
  record Holds(String remark) implements ClaimOutcome {
    public Holds() {
      this("");
    }
  }

  /**
   * The claim was refuted.
   *
   * @param points the solver's points, if they bear on it
   * @param betterPoints valid points that convict the solver, if it takes such
   */
  record Violated(String explanation, List<Point> points, List<Point> betterPoints)
      implements ClaimOutcome {
    public Violated(String explanation) {
      this(explanation, List.of(), List.of());
    }
  }

  /** The claim was neither proved nor refuted. */
  record Undecided(String reason) implements ClaimOutcome {}

  /** The claim has nothing to say here. */
  record Skipped(String reason) implements ClaimOutcome {}
}
