package org.distrep.properties.internal.trial;

import java.util.Optional;
import java.util.function.Function;
import org.distrep.corpus.Distance;
import org.distrep.properties.internal.sweep.SweepPlan;

/**
 * What the solver is asked about one case.
 *
 * @param solves whether it is asked for its best points
 * @param sweep where its decision step is tried, given the trial so far
 */
public record Questions(
    boolean solves, Optional<Function<Trial, SweepPlan>> sweep, Watchdog.Patience patience) {
  /** Returns the usual questions of either kind. */
  public static Questions of(boolean solves, boolean decides) {
    return new Questions(
        solves,
        decides ? Optional.of(Trial::usualSweep) : Optional.empty(),
        Watchdog.Patience.RATIONED);
  }

  public Questions with(Watchdog.Patience other) {
    return new Questions(solves, sweep, other);
  }

  /** Adds the δ at which a failure was seen, which the usual sweep may not hold. */
  public Questions repeating(Optional<Distance> delta) {
    return new Questions(
        solves,
        sweep.map(usual -> usual.andThen(plan -> delta.map(plan::startingAt).orElse(plan))),
        patience);
  }
}
