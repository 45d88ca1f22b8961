package org.distrep.properties.internal.claim;

import java.util.Optional;
import org.distrep.corpus.Instance;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.internal.trial.Trial;
import org.distrep.properties.solver.DecidingSolver;
import org.distrep.properties.solver.OverlapRemover;
import org.distrep.properties.solver.Solver;

/** What a claim is about, and so which solvers and instances it concerns. */
public enum Scope {
  /** Any solver, on any instance. */
  CALL,
  /** Any solver, where there is a closest pair. */
  PAIR,
  /** A solver with a decision step. */
  DECISION,
  /** A solver with a decision step on the paper's grid. */
  GRID,
  /** An overlap remover. */
  REMOVER,
  /** The paper's solver as this project builds it. */
  OURS,
  /** The oracle, and the paper's lemmas on the optimum. */
  ORACLE;

  private static final int MOST_RECTANGLES = 5_000;

  public static Scope of(Claim claim) {
    return switch (claim) {
      case NO_CRASH, NO_HANG, WELL_FORMED, INSIDE -> CALL;
      case SEPARATION, GUARANTEE -> PAIR;
      case PLACEMENT_VALID, FAILURE_BOUND -> DECISION;
      case CLOSURE, CRITICAL_BITS -> GRID;
      case NO_OVERLAP, MOVEMENT -> REMOVER;
      case SEARCH_END, POLISH, CENTRED, UPPER_BOUND, KNOWN_ANSWER -> OURS;
      case OPTIMUM_BITS,
          CANDIDATE,
          OPTIMUM_RANGE,
          ORACLE_WITNESS,
          ORACLE_SYMMETRY,
          ORACLE_MONOTONE,
          NORM_ORDER,
          EQUAL_SIZES,
          SIZE_SCALING,
          SIZE_MONOTONE,
          RECTANGLE_AS_SHAPE,
          SHAPE_IN_BOX,
          ROTATION ->
          ORACLE;
    };
  }

  /** Tells whether claims of this scope judge what the solver under audit says. */
  public boolean isAboutReplies() {
    return this != OURS && this != ORACLE;
  }

  public boolean isAboutDecisions() {
    return this == DECISION || this == GRID;
  }

  /** Says why claims of this scope do not concern a solver, if they do not. */
  public Optional<String> obstacle(Solver solver) {
    return switch (this) {
      case CALL -> Optional.empty();
      case PAIR -> unless(!(solver instanceof OverlapRemover), "is not about an overlap remover");
      case REMOVER ->
          unless(
              solver instanceof OverlapRemover,
              "needs an overlap remover: --separates, or an OverlapRemover");
      case DECISION ->
          unless(
              solver instanceof DecidingSolver,
              "needs a decision step: --decides, or a DecidingSolver");
      case GRID ->
          unless(
              solver instanceof DecidingSolver step && step.usesPaperGrid(),
              "needs a decision step on the paper's grid: --decides=paper, or a DecidingSolver");
      case OURS, ORACLE ->
          unless(solver.equals(Solver.paper()), "is tried only in an audit of the paper's solver");
    };
  }

  /** Says why claims of this scope are skipped on a trial, if they are. */
  Optional<String> obstacle(Trial trial) {
    return this == ORACLE && trial.evidence().isPlanted()
        ? Optional.of("the optimum of a large instance is known by its construction")
        : obstacle(trial.instance());
  }

  Optional<String> obstacle(Instance instance) {
    int size = instance.size();
    if (this != CALL && size < 2) {
      return Optional.of("there is no closest pair among fewer than two rectangles");
    }

    if (this != CALL && !instance.hasPair()) {
      return Optional.of("there is no closest pair among bare points");
    }
    return (isAboutDecisions() || this == ORACLE) && size > MOST_RECTANGLES
        ? Optional.of("not checked on more than " + MOST_RECTANGLES + " rectangles")
        : Optional.empty();
  }

  static Optional<String> unless(boolean concerned, String reason) {
    return concerned ? Optional.empty() : Optional.of(reason);
  }

  /** Tells whether the items that are not bare have one shape, as L1 and L2 require. */
  public static boolean hasOneShape(Instance instance) {
    return instance.sizes().stream()
            .filter(size -> !size.width().isZero())
            .map(size -> size.width().divide(size.height()))
            .distinct()
            .count()
        <= 1;
  }
}
