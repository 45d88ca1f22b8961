package org.distrep.properties;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Norm;
import org.distrep.properties.solver.DecidingSolver;

/** Everything that an audit asserts. Each claim is written once, for every way of running it. */
enum Claim {
  NO_CRASH(Scope.CALL, "The solver does not crash."),
  NO_HANG(Scope.CALL, "The solver replies in time."),
  WELL_FORMED(Scope.CALL, "The reply holds one finite point for each rectangle."),
  INSIDE(Scope.CALL, "Each point lies in its rectangle."),
  SEPARATION(Scope.PAIR, "All points are at least the stated δ apart."),
  GUARANTEE(Scope.PAIR, "The solver's δ is at least δ*/f."),
  PLACEMENT_VALID(Scope.DECISION, "Points placed at δ lie in their rectangles, at least δ apart."),
  FAILURE_BOUND(Scope.DECISION, "If the decision step fails at δ, then δ* < f·δ."),
  CLOSURE(
      Scope.DECISION,
      "Success intervals are closed on the right, and the detector finds their ends."),
  CRITICAL_BITS(
      Scope.DECISION, "Critical values from 1/n up have terms within 4Dn, or 8D²n² if squared."),
  SEARCH_END(Scope.OURS, "The search ends as it says it does."),
  POLISH(Scope.OURS, "Polished points are valid, reach their stated distance, and are no closer."),
  UPPER_BOUND(Scope.OURS, "The solver's upper bound is at least δ*."),
  OPTIMUM_BITS(Scope.ORACLE, "The terms of δ* are within the bound that its linear program gives."),
  CANDIDATE(Scope.ORACLE, "δ* is (t − b)/k for two coordinates and some k ≤ n."),
  OPTIMUM_RANGE(Scope.ORACLE, "1/n ≤ δ* ≤ 2D, unless two single points coincide and δ* = 0."),
  ORACLE_WITNESS(
      Scope.ORACLE,
      "The oracle's points reach its lower bound, and its queries agree with its bounds."),
  ORACLE_SYMMETRY(
      Scope.ORACLE, "δ* is unchanged by order, shift, reflection and swapping axes, and scales."),
  ORACLE_MONOTONE(Scope.ORACLE, "δ* never falls when a rectangle grows or is removed."),
  NORM_ORDER(Scope.ORACLE, "δ*∞ ≤ δ*₂ ≤ δ*₁ ≤ 2δ*∞."),
  KNOWN_ANSWER(Scope.OURS, "The oracle agrees with the answer that an instance carries.");

  /** What a claim is about, and so which solvers and instances it concerns. */
  enum Scope {
    /** Any solver, on any instance. */
    CALL,
    /** Any solver, where there is a closest pair. */
    PAIR,
    /** A solver with a decision step. */
    DECISION,
    /** The paper's solver as this project builds it. */
    OURS,
    /** The oracle, and the paper's lemmas on the optimum. */
    ORACLE;

    private static final int MOST_RECTANGLES = 5_000;

    boolean concerns(Rules rules) {
      return switch (this) {
        case CALL, PAIR -> true;
        case DECISION -> rules.solver() instanceof DecidingSolver;
        case OURS, ORACLE -> rules.auditsOurs();
      };
    }

    /** Says why claims of this scope are skipped on a trial, if they are. */
    Optional<String> obstacle(Trial trial) {
      int size = trial.instance().size();
      if (this != CALL && size < 2) {
        return Optional.of("there is no closest pair among fewer than two rectangles");
      }
      if (this == ORACLE && trial.evidence().isPlanted()) {
        return Optional.of("the optimum of a large instance is known by its construction");
      }
      return (this == DECISION || this == ORACLE) && size > MOST_RECTANGLES
          ? Optional.of("not checked on more than " + MOST_RECTANGLES + " rectangles")
          : Optional.empty();
    }
  }

  private final Scope scope;
  private final String statement;

  Claim(Scope scope, String statement) {
    this.scope = scope;
    this.statement = statement;
  }

  static Claim parse(String id) {
    return Arrays.stream(values())
        .filter(claim -> claim.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new InputException("there is no claim \"" + id + "\""));
  }

  static List<Claim> applicable(Rules rules, Norm norm) {
    return Arrays.stream(values())
        .filter(claim -> claim.scope.concerns(rules) && claim.concerns(norm))
        .toList();
  }

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String statement() {
    return statement;
  }

  Ruling judge(Trial trial) {
    return scope.obstacle(trial).<Ruling>map(Ruling.Skipped::new).orElseGet(() -> check(trial));
  }

  private boolean concerns(Norm norm) {
    return switch (this) {
      case CRITICAL_BITS -> norm != Norm.LINF;
      case OPTIMUM_BITS -> norm == Norm.L1;
      case CANDIDATE -> norm == Norm.LINF;
      default -> true;
    };
  }

  private Ruling check(Trial trial) {
    return switch (this) {
      case NO_CRASH, NO_HANG, WELL_FORMED -> SolverClaims.replies(trial, this);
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
