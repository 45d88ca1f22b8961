package org.distrep.properties.internal.examination;

import java.time.Duration;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.internal.claim.Judge;
import org.distrep.properties.internal.claim.Scope;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.outcome.Status;
import org.distrep.properties.internal.trial.Trial;

/**
 * A trial, with the outcome of each claim that concerns the solver, and the time that each took.
 */
public record Examination(
    Trial trial, Map<Claim, ClaimOutcome> outcomes, Map<Claim, Duration> times) {
  /** Judges every claim about what the solver said, and those of the others that are wanted. */
  static Examination of(Trial trial, Predicate<Claim> wanted) {
    Map<Claim, ClaimOutcome> outcomes = new EnumMap<>(Claim.class);
    Map<Claim, Duration> times = new EnumMap<>(Claim.class);
    for (Claim claim : Judge.applicable(trial.rules(), trial.norm())) {
      long start = System.nanoTime();
      boolean tried = Scope.of(claim).isAboutReplies() || wanted.test(claim);
      outcomes.put(claim, tried ? Judge.judge(claim, trial) : ClaimOutcome.Skipped.UNTRIED);
      Duration waited = claim == Claim.NO_HANG ? trial.solvingTime() : Duration.ZERO;
      times.put(claim, waited.plusNanos(System.nanoTime() - start));
    }
    return new Examination(trial, outcomes, times);
  }

  public ClaimOutcome outcome(Claim claim) {
    return outcomes.getOrDefault(claim, ClaimOutcome.Skipped.UNTRIED);
  }

  /** Returns the gravest status of any claim. */
  public Status status() {
    return outcomes.values().stream()
        .map(ClaimOutcome::status)
        .max(Comparator.naturalOrder())
        .orElse(Status.SKIPPED);
  }

  /** Returns a lower bound on δ* over the δ that a claim is about, unless the claim was skipped. */
  public Optional<Double> ratio(Claim claim) {
    return outcome(claim).status() == Status.SKIPPED ? Optional.empty() : Judge.ratio(claim, trial);
  }
}
