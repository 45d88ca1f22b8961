package org.distrep.properties.internal.claim;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.outcome.Status;
import org.distrep.properties.internal.trial.Call;
import org.distrep.properties.internal.trial.Decisions;
import org.distrep.properties.internal.trial.Questions;
import org.distrep.properties.internal.trial.Reply;
import org.distrep.properties.internal.trial.Rules;
import org.distrep.properties.internal.trial.Trial;

/** Hands each claim to the code that judges it. */
public final class Judge {
  private Judge() {}

  /** Returns the claims that concern the solver under audit in a norm. */
  public static List<Claim> applicable(Rules rules, Norm norm) {
    return Arrays.stream(Claim.values())
        .filter(claim -> rules.claims().contains(claim) && isStatedIn(claim, norm))
        .toList();
  }

  public static ClaimOutcome judge(Claim claim, Trial trial) {
    ClaimOutcome outcome =
        Extras.of(trial.instance())
            .obstacle(claim)
            .map(reason -> "the claim " + reason)
            .or(() -> Scope.of(claim).obstacle(trial))
            .<ClaimOutcome>map(ClaimOutcome.Skipped::new)
            .orElseGet(() -> check(claim, trial));
    // A skip is harmless only if the failure behind it is reported under a claim of its own.
    if (outcome instanceof ClaimOutcome.Skipped skip
        && skip.blocker().filter(cause -> !trial.rules().claims().contains(cause)).isPresent()) {
      return new ClaimOutcome.Undecided(
          skip.reason() + ", as the claim " + skip.blocker().orElseThrow().id() + " would show");
    }
    return outcome;
  }

  /** Returns what the solver must be asked about an instance for some claims to be judged. */
  public static Questions questionsFor(List<Claim> claims, Rules rules, Instance instance) {
    boolean decides =
        Extras.of(instance).areNone()
            && Scope.DECISION.obstacle(instance).isEmpty()
            && claims.stream().anyMatch(claim -> Scope.of(claim).isAboutDecisions());
    return Questions.of(
        rules.solves() && claims.stream().anyMatch(claim -> Scope.of(claim).isAboutReplies()),
        decides);
  }

  /** Returns a lower bound on δ* over the δ that a claim is about, if it is about one. */
  public static Optional<Double> ratio(Claim claim, Trial trial) {
    if (claim == Claim.FAILURE_BOUND) {
      return DecisionClaims.ratio(trial);
    }
    if (claim == Claim.MOVEMENT) {
      return Quality.ratioAtLeast(trial);
    }
    return claim == Claim.GUARANTEE ? GuaranteeClaim.ratio(trial) : Optional.empty();
  }

  /** A decline says nothing against the other requests, but a call that broke off does. */
  private static ClaimOutcome endsWell(Claim claim, Trial trial) {
    List<Call<?>> taken =
        trial.calls().stream().filter(call -> !(call instanceof Call.Declined)).toList();
    List<ClaimOutcome> outcomes =
        (taken.isEmpty() ? trial.calls() : taken)
            .stream()
                .map(
                    call ->
                        call instanceof Call.Failed<?> failed && failed.claim() == claim
                            ? failed.violation()
                            : call.judge(value -> new ClaimOutcome.Holds()))
                .toList();
    return outcomes.stream()
        .filter(outcome -> outcome.status() != Status.HOLDS)
        .reduce(ClaimOutcome::or)
        .or(() -> outcomes.stream().findFirst())
        .orElse(ClaimOutcome.Skipped.UNTRIED);
  }

  private static ClaimOutcome onReply(Trial trial, Function<Reply, ClaimOutcome> claim) {
    return trial
        .reply()
        .judge(
            reply ->
                unlessBeyondDoubles(
                    trial, Reply.hasRoundedPoint(reply.solution()), claim.apply(reply)));
  }

  /** A wrong answer stays wrong, however the sweep ended. */
  private static ClaimOutcome onSweep(Trial trial, Function<Decisions, ClaimOutcome> claim) {
    if (trial.decisions().isEmpty()) {
      return ClaimOutcome.Skipped.UNTRIED;
    }
    Decisions decisions = trial.decisions().get();
    ClaimOutcome outcome = unlessBeyondDoubles(trial, decisions.floating(), claim.apply(decisions));
    if (outcome instanceof ClaimOutcome.Violated violated) {
      return violated.on(trial.sentIfMoved(decisions.sweep().plan()));
    }
    return outcome.status() == Status.UNDECIDED
        ? outcome
        : decisions.ending().judge(any -> outcome);
  }

  /** A case that doubles cannot resolve can convict, but is skipped alike for every other reply. */
  private static ClaimOutcome unlessBeyondDoubles(
      Trial trial, boolean rounded, ClaimOutcome outcome) {
    boolean open = outcome.status() == Status.HOLDS || outcome.status() == Status.UNDECIDED;
    return rounded && open && trial.isBeyondDoubles()
        ? ClaimOutcome.Skipped.BEYOND_DOUBLES
        : outcome;
  }

  public static boolean isStatedIn(Claim claim, Norm norm) {
    return switch (claim) {
      case CRITICAL_BITS -> norm != Norm.LINF;
      case OPTIMUM_BITS -> norm == Norm.L1;
      case CANDIDATE -> norm == Norm.LINF;
      case ROTATION -> norm == Norm.L2;
      default -> true;
    };
  }

  private static ClaimOutcome check(Claim claim, Trial trial) {
    return switch (claim) {
      case NO_CRASH, NO_HANG, WELL_FORMED -> endsWell(claim, trial);
      case INSIDE -> onReply(trial, ValidityClaims::inside);
      case SEPARATION -> onReply(trial, ValidityClaims::separation);
      case GUARANTEE -> onReply(trial, reply -> GuaranteeClaim.judge(trial, reply));
      case PLACEMENT_VALID -> onSweep(trial, said -> DecisionClaims.placementValid(trial, said));
      case FAILURE_BOUND -> onSweep(trial, said -> DecisionClaims.failureBound(trial, said));
      case CLOSURE -> onSweep(trial, DecisionClaims::closure);
      case CRITICAL_BITS -> onSweep(trial, said -> DecisionClaims.criticalBits(trial, said));
      case SEARCH_END -> ApproxClaims.searchEnd(trial);
      case POLISH -> ApproxClaims.polish(trial);
      case CENTRED ->
          CentreClaim.judge(
              trial.instance(),
              trial.polished().points(),
              trial.polished().distance().orElseThrow());
      case UPPER_BOUND -> ApproxClaims.upperBound(trial);
      case OPTIMUM_BITS -> OptimumClaims.bits(trial);
      case CANDIDATE -> OptimumClaims.candidate(trial);
      case OPTIMUM_RANGE -> OptimumClaims.range(trial);
      case ORACLE_WITNESS -> OptimumClaims.witness(trial);
      case ORACLE_SYMMETRY -> OracleLaws.symmetry(trial);
      case ORACLE_MONOTONE -> OracleLaws.monotone(trial);
      case NORM_ORDER -> OracleLaws.normOrder(trial);
      case EQUAL_SIZES -> OracleLaws.equalSizes(trial);
      case SIZE_SCALING -> OracleLaws.sizeScaling(trial);
      case SIZE_MONOTONE -> OracleLaws.sizeMonotone(trial);
      case RECTANGLE_AS_SHAPE -> OracleLaws.rectangleAsShape(trial);
      case SHAPE_IN_BOX -> OracleLaws.shapeInBox(trial);
      case ROTATION -> OracleLaws.rotation(trial);
      case NO_OVERLAP -> onReply(trial, MovementClaims::noOverlap);
      case MOVEMENT -> onReply(trial, reply -> MovementClaims.movement(trial, reply));
      case KNOWN_ANSWER -> KnownAnswers.judge(trial);
    };
  }
}
