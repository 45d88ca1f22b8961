package org.distrep.properties.internal.claim;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.distrep.corpus.Norm;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.internal.result.ClaimOutcome;
import org.distrep.properties.internal.trial.Call;
import org.distrep.properties.internal.trial.Rules;
import org.distrep.properties.internal.trial.Trial;

/** Hands each claim to the code that judges it. */
public final class Judge {
  private Judge() {}

  /** Returns the claims that concern the solver under audit in a norm. */
  public static List<Claim> applicable(Rules rules, Norm norm) {
    return Arrays.stream(Claim.values())
        .filter(claim -> Scope.of(claim).concerns(rules) && isStatedIn(claim, norm))
        .toList();
  }

  public static Map<Claim, ClaimOutcome> judgeAll(Trial trial) {
    Map<Claim, ClaimOutcome> outcomes = new EnumMap<>(Claim.class);
    applicable(trial.rules(), trial.norm())
        .forEach(claim -> outcomes.put(claim, judge(claim, trial)));
    return outcomes;
  }

  public static ClaimOutcome judge(Claim claim, Trial trial) {
    return Scope.of(claim)
        .obstacle(trial)
        .<ClaimOutcome>map(ClaimOutcome.Skipped::new)
        .orElseGet(() -> check(claim, trial));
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
    return claim == Claim.GUARANTEE ? SolverClaims.ratio(trial) : Optional.empty();
  }

  private static boolean sweeps(Trial trial) {
    return Scope.DECISION.concerns(trial.rules()) && Scope.DECISION.obstacle(trial).isEmpty();
  }

  private static boolean isStatedIn(Claim claim, Norm norm) {
    return switch (claim) {
      case CRITICAL_BITS -> norm != Norm.LINF;
      case OPTIMUM_BITS -> norm == Norm.L1;
      case CANDIDATE -> norm == Norm.LINF;
      default -> true;
    };
  }

  private static ClaimOutcome check(Claim claim, Trial trial) {
    return switch (claim) {
      case NO_CRASH, NO_HANG, WELL_FORMED -> SolverClaims.replies(consultSolver(trial), claim);
      case INSIDE -> SolverClaims.inside(trial);
      case SEPARATION -> SolverClaims.separation(trial);
      case GUARANTEE -> SolverClaims.guarantee(trial);
      case PLACEMENT_VALID -> DecisionClaims.placementValid(trial);
      case FAILURE_BOUND -> DecisionClaims.failureBound(trial);
      case CLOSURE -> DecisionClaims.closure(trial);
      case CRITICAL_BITS -> DecisionClaims.criticalBits(trial);
      case SEARCH_END -> ApproxClaims.searchEnd(trial);
      case POLISH -> ApproxClaims.polish(trial);
      case UPPER_BOUND -> ApproxClaims.upperBound(trial);
      case OPTIMUM_BITS -> OptimumClaims.bits(trial);
      case CANDIDATE -> OptimumClaims.candidate(trial);
      case OPTIMUM_RANGE -> OptimumClaims.range(trial);
      case ORACLE_WITNESS -> OptimumClaims.witness(trial);
      case ORACLE_SYMMETRY -> OracleLaws.symmetry(trial);
      case ORACLE_MONOTONE -> OracleLaws.monotone(trial);
      case NORM_ORDER -> OracleLaws.normOrder(trial);
      case KNOWN_ANSWER -> OptimumClaims.knownAnswer(trial);
    };
  }
}
