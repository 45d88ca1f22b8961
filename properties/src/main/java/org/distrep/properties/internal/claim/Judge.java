package org.distrep.properties.internal.claim;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.distrep.corpus.Norm;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.outcome.Status;
import org.distrep.properties.internal.sweep.Sweep;
import org.distrep.properties.internal.trial.Call;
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

  public static Map<Claim, ClaimOutcome> judgeAll(Trial trial) {
    Map<Claim, ClaimOutcome> outcomes = new EnumMap<>(Claim.class);
    applicable(trial.rules(), trial.norm())
        .forEach(claim -> outcomes.put(claim, judge(claim, trial)));
    return outcomes;
  }

  public static ClaimOutcome judge(Claim claim, Trial trial) {
    ClaimOutcome outcome =
        Scope.of(claim)
            .obstacle(trial)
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

  /** Makes every call into the solver that the claims will need, and returns how each ended. */
  public static List<Call<?>> consultSolver(Trial trial) {
    return sweeps(trial) ? List.of(trial.reply(), trial.sweep()) : List.of(trial.reply());
  }

  /** Returns a lower bound on δ* over the δ that a claim is about, if it is about one. */
  public static Optional<Double> ratio(Claim claim, Trial trial) {
    if (claim == Claim.FAILURE_BOUND && sweeps(trial)) {
      return DecisionClaims.ratio(trial);
    }
    return claim == Claim.GUARANTEE ? GuaranteeClaim.ratio(trial) : Optional.empty();
  }

  /** Tells whether a reply's points are not proved to be outside or too close. */
  public static boolean isValid(Reply reply) {
    return ValidityClaims.isValid(reply);
  }

  private static boolean sweeps(Trial trial) {
    return Scope.DECISION.obstacle(trial).isEmpty()
        && applicable(trial.rules(), trial.norm()).stream()
            .anyMatch(claim -> Scope.of(claim).isAboutDecisions());
  }

  private static ClaimOutcome endsWell(Claim claim, Trial trial) {
    ClaimOutcome outcome = new ClaimOutcome.Holds();
    for (Call<?> call : consultSolver(trial)) {
      if (call instanceof Call.Failed<?> failed && failed.claim() == claim) {
        return failed.violation();
      }
      if (call.result().isEmpty() && outcome.status() != Status.UNDECIDED) {
        outcome = call.judge(value -> new ClaimOutcome.Holds());
      }
    }
    return outcome;
  }

  private static ClaimOutcome onReply(Trial trial, Function<Reply, ClaimOutcome> claim) {
    return trial
        .reply()
        .judge(
            reply ->
                unlessBeyondDoubles(
                    trial, Reply.hasRoundedPoint(reply.solution()), claim.apply(reply)));
  }

  private static ClaimOutcome onSweep(Trial trial, BiFunction<Trial, Sweep, ClaimOutcome> claim) {
    return trial
        .sweep()
        .judge(
            sweep -> {
              ClaimOutcome outcome =
                  unlessBeyondDoubles(
                      trial, trial.computesInDoubles(sweep), claim.apply(trial, sweep));
              return outcome instanceof ClaimOutcome.Violated violated
                  ? violated.on(trial.sentIfMoved(sweep.plan()))
                  : outcome;
            });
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
      default -> true;
    };
  }

  private static ClaimOutcome check(Claim claim, Trial trial) {
    return switch (claim) {
      case NO_CRASH, NO_HANG, WELL_FORMED -> endsWell(claim, trial);
      case INSIDE -> onReply(trial, ValidityClaims::inside);
      case SEPARATION -> onReply(trial, ValidityClaims::separation);
      case GUARANTEE -> onReply(trial, reply -> GuaranteeClaim.judge(trial, reply));
      case PLACEMENT_VALID -> onSweep(trial, DecisionClaims::placementValid);
      case FAILURE_BOUND -> onSweep(trial, DecisionClaims::failureBound);
      case CLOSURE -> onSweep(trial, DecisionClaims::closure);
      case CRITICAL_BITS -> onSweep(trial, DecisionClaims::criticalBits);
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
      case KNOWN_ANSWER -> KnownAnswers.judge(trial);
    };
  }
}
