package org.distrep.properties.internal.outcome;

import java.util.List;
import java.util.Optional;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Point;
import org.distrep.properties.claims.Claim;

/** How one claim fared on one case, with all the evidence that the audit itself needs. */
public sealed interface ClaimOutcome {
  /** Begins the reason for a skip that the solver itself asked for. */
  String DECLINED = "the solver declined: ";

  /** The claim was proved. */
  record Holds(Basis basis) implements ClaimOutcome {
    public Holds() {
      this(Basis.PLAIN);
    }
  }

  /**
   * The claim was refuted.
   *
   * @param points the solver's points, if they bear on it
   * @param betterPoints valid points that convict the solver, if it takes such
   * @param signature tells one crash from another; empty for any other violation
   * @param statedDelta the δ that the solver stated, if that is what convicts it
   * @param shownOn the rectangles that the solver was sent, if they are not those of the case
   * @param askedDelta the δ that the decision step was sent with them, if one request is at fault
   */
  record Violated(
      String explanation,
      List<Point> points,
      List<Point> betterPoints,
      String signature,
      Optional<Distance> statedDelta,
      Optional<Instance> shownOn,
      Optional<Distance> askedDelta)
      implements ClaimOutcome {
    public Violated(String explanation) {
      this(explanation, List.of(), List.of());
    }

    public Violated(String explanation, List<Point> points, List<Point> betterPoints) {
      this(
          explanation,
          points,
          betterPoints,
          "",
          Optional.empty(),
          Optional.empty(),
          Optional.empty());
    }

    public Violated signed(String text) {
      return new Violated(
          explanation, points, betterPoints, text, statedDelta, shownOn, askedDelta);
    }

    public Violated stating(Optional<Distance> delta) {
      return new Violated(explanation, points, betterPoints, signature, delta, shownOn, askedDelta);
    }

    public Violated on(Optional<Instance> sent) {
      return new Violated(
          explanation, points, betterPoints, signature, statedDelta, sent, askedDelta);
    }

    public Violated at(Optional<Distance> delta) {
      return new Violated(
          explanation, points, betterPoints, signature, statedDelta, shownOn, delta);
    }

    public Violated after(String introduction) {
      return new Violated(
          introduction + explanation,
          points,
          betterPoints,
          signature,
          statedDelta,
          shownOn,
          askedDelta);
    }
  }

  /** The claim was neither proved nor refuted. */
  record Undecided(String reason) implements ClaimOutcome {}

  /**
   * The claim has nothing to say here.
   *
   * @param blocker the violated claim that is the reason, if one is
   */
  record Skipped(String reason, Optional<Claim> blocker) implements ClaimOutcome {
    /**
     * The outcome of a claim about rounded points, on a generated case that is too fine for them.
     */
    public static final Skipped BEYOND_DOUBLES =
        new Skipped("doubles cannot resolve the rectangles");

    /** The outcome of the claim about the stated δ, for a solver that states none. */
    public static final Skipped NO_DELTA = new Skipped("the solver states no δ");

    /** The outcome of a claim that a stage of the audit had no cause to try. */
    public static final Skipped UNTRIED =
        new Skipped("not tried on a case that was met on the way");

    public Skipped(String reason) {
      this(reason, Optional.empty());
    }
  }

  default Status status() {
    if (this instanceof Holds) {
      return Status.HOLDS;
    }
    if (this instanceof Skipped) {
      return Status.SKIPPED;
    }
    return this instanceof Undecided ? Status.UNDECIDED : Status.VIOLATED;
  }

  default boolean isDeclined() {
    return this instanceof Skipped skip && skip.reason.startsWith(DECLINED);
  }

  default Optional<Violated> violation() {
    return this instanceof Violated violated ? Optional.of(violated) : Optional.empty();
  }

  /** Returns the graver of two outcomes, and this one if they are alike. */
  default ClaimOutcome or(ClaimOutcome other) {
    if (this instanceof Holds first && other instanceof Holds second) {
      return second.basis.remarks().isEmpty() ? this : new Holds(first.basis.and(second.basis));
    }
    return other.status().compareTo(status()) > 0 ? other : this;
  }
}
