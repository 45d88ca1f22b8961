package org.distrep.properties.internal.claim;

import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Norm;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.internal.evidence.MovementEvidence;
import org.distrep.properties.internal.outcome.Basis;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.result.Measurement;
import org.distrep.properties.internal.result.RatioCounts;
import org.distrep.properties.internal.text.Phrases;
import org.distrep.properties.internal.trial.Allowance;
import org.distrep.properties.internal.trial.Reply;
import org.distrep.properties.internal.trial.Trial;

/** The claims about an overlap remover, and the measure of its movement. */
final class MovementClaims {
  private static final ClaimOutcome NOT_TOLD_APART =
      new ClaimOutcome.Undecided(
          "the oracle's bounds on the least movement lie on both sides of what the factor needs");

  private MovementClaims() {}

  /**
   * Points that leave their line are measured on it, where they may overlap through no fault of
   * their own.
   */
  static ClaimOutcome noOverlap(Reply reply) {
    if (ValidityClaims.inside(reply) instanceof ClaimOutcome.Violated) {
      return new ClaimOutcome.Skipped(
          "the solver's points are not on the line", Optional.of(Claim.INSIDE));
    }
    return ValidityClaims.separation(
        reply,
        new Distance(reply.closest().distance().norm(), BigFraction.ONE),
        "Items overlap. In units of their sizes they must be 1 apart, but the");
  }

  /** A conviction rests on checked points, and an acquittal on a checked certificate. */
  static ClaimOutcome movement(Trial trial, Reply reply) {
    ClaimOutcome inside = ValidityClaims.inside(reply);
    ClaimOutcome validity = inside.or(noOverlap(reply));
    if (validity instanceof ClaimOutcome.Violated) {
      return new ClaimOutcome.Skipped(
          "the solver's points are not valid",
          Optional.of(inside instanceof ClaimOutcome.Violated ? Claim.INSIDE : Claim.NO_OVERLAP));
    }
    Optional<MovementEvidence> found = trial.movement();
    if (found.isEmpty()) {
      return new ClaimOutcome.Skipped(
          "the least movement is not sought for more than "
              + MovementEvidence.MOST_ITEMS
              + " items");
    }
    return judge(trial, reply, found.get())
        .or(() -> judge(trial, reply, found.get().closer()))
        .map(outcome -> outcome instanceof ClaimOutcome.Holds ? outcome.or(validity) : outcome)
        .orElse(NOT_TOLD_APART);
  }

  private static Optional<ClaimOutcome> judge(Trial trial, Reply reply, MovementEvidence least) {
    Distance moved = greatest(least, reply);
    Allowance allowance = reply.allowanceOnMovement(moved);
    BigFraction forgiven =
        trial.factor().below(moved.measure().subtract(allowance.forgiven()), true);
    BigFraction convicting =
        trial.factor().below(moved.measure().subtract(allowance.doubtful()), false);
    if (forgiven.signum() <= 0) {
      return Optional.of(new ClaimOutcome.Holds());
    }
    if (least.upper().compareTo(convicting) < 0) {
      return Optional.of(beside(least, reply, "which breaks the factor " + trial.factor()));
    }
    if (least.lower().compareTo(forgiven) >= 0) {
      return Optional.of(new ClaimOutcome.Holds(Basis.CERTIFIED));
    }
    return least.upper().compareTo(forgiven) < 0 && least.lower().compareTo(convicting) >= 0
        ? Optional.of(ValidityClaims.TOO_CLOSE_TO_CALL)
        : Optional.empty();
  }

  static Measurement measure(MovementEvidence least, Reply reply) {
    Distance moved = counted(least, reply);
    return new Measurement(
        moved,
        length(least.lower()),
        Optional.of(length(least.upper())),
        Optional.of(
            least.rootMeanSquareRatio(
                moved.isZero() ? least.anchors().points() : reply.clamped())));
  }

  /** Needs no proof, and so serves the searches for a worse case. */
  static double ratioAtLeast(MovementEvidence least, Reply reply) {
    return Math.max(1, RatioCounts.ratio(counted(least, reply), length(least.upper())));
  }

  /** Rounding alone must not make the ratio infinite where nothing had to move. */
  private static Distance counted(MovementEvidence least, Reply reply) {
    Distance moved = greatest(least, reply);
    return moved.measure().compareTo(reply.allowanceOnMovement(moved).forgiven()) <= 0
        ? length(BigFraction.ZERO)
        : moved;
  }

  /** Returns the solver's points beside those that move least. */
  static ClaimOutcome.Violated beside(MovementEvidence least, Reply reply, String conclusion) {
    return new ClaimOutcome.Violated(
        "The solver moves an item by %s, but the better points move none by more than %s, %s."
            .formatted(
                Phrases.brief(greatest(least, reply)),
                Phrases.brief(length(least.upper())),
                conclusion),
        reply.solution().points(),
        least.points());
  }

  private static Distance greatest(MovementEvidence least, Reply reply) {
    return length(least.anchors().movementTo(reply.clamped()));
  }

  private static Distance length(BigFraction length) {
    return new Distance(Norm.LINF, length);
  }
}
