package org.distrep.properties.internal.claim;

import java.util.Optional;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.internal.trial.Rules;
import org.distrep.properties.internal.trial.Trial;
import org.distrep.properties.solver.DecidingSolver;

/** What a claim is about, and so which solvers and instances it concerns. */
public enum Scope {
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

  public static Scope of(Claim claim) {
    return switch (claim) {
      case NO_CRASH, NO_HANG, WELL_FORMED, INSIDE -> CALL;
      case SEPARATION, GUARANTEE -> PAIR;
      case PLACEMENT_VALID, FAILURE_BOUND, CLOSURE, CRITICAL_BITS -> DECISION;
      case SEARCH_END, POLISH, UPPER_BOUND, KNOWN_ANSWER -> OURS;
      case OPTIMUM_BITS,
          CANDIDATE,
          OPTIMUM_RANGE,
          ORACLE_WITNESS,
          ORACLE_SYMMETRY,
          ORACLE_MONOTONE,
          NORM_ORDER ->
          ORACLE;
    };
  }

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
