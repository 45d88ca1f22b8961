package org.distrep.properties.internal.shrink;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.distrep.corpus.Case;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.inputs.Inputs;
import org.distrep.properties.internal.claim.Judge;
import org.distrep.properties.internal.evidence.Effort;
import org.distrep.properties.internal.evidence.Evidence;
import org.distrep.properties.internal.result.ClaimKey;
import org.distrep.properties.internal.result.ClaimOutcome;
import org.distrep.properties.internal.result.Failure;
import org.distrep.properties.internal.result.Origin;
import org.distrep.properties.internal.result.ReducedFailure;
import org.distrep.properties.internal.schedule.Deadline;
import org.distrep.properties.internal.trial.Rules;
import org.distrep.properties.internal.trial.Trial;
import org.distrep.properties.internal.trial.Watchdog;

/** Turns the failures of one claim into one counterexample: run again, shrunk, and run again. */
public final class FailureReducer {
  private static final int RERUNS = 5;
  // A minimum this small is not worth starting again from another failure.
  private static final int SMALL_ENOUGH = 3;

  private final Claim claim;
  private final Norm norm;
  private final Rules rules;
  private final Inputs inputs;
  private final Duration shrinkTime;

  public FailureReducer(Claim claim, Norm norm, Rules rules, Inputs inputs, Duration shrinkTime) {
    this.claim = claim;
    this.norm = norm;
    this.rules = rules;
    this.inputs = inputs;
    this.shrinkTime = shrinkTime;
  }

  /** Takes the failures simplest first. */
  public ReducedFailure of(List<Failure> failures, Origin origin) {
    Deadline deadline = Deadline.after(shrinkTime);
    Failure first = failures.get(0);
    // A hang has been run again already, and each further run costs a full wait.
    boolean flaky = claim != Claim.NO_HANG && !recurs(first, deadline);
    Failure best = first;
    boolean minimal = false;
    for (Failure start : claim == Claim.KNOWN_ANSWER ? List.<Failure>of() : failures) {
      Shrinker shrinker = shrinker(start, flaky, deadline);
      Failure shrunk = shrinker.shrink();
      if (Failure.SIMPLER_FIRST.compare(shrunk.instance(), best.instance()) <= 0) {
        best = shrunk;
        minimal = shrinker.reachedMinimum();
      }
      if (best.instance().size() <= SMALL_ENOUGH || deadline.hasPassed()) {
        break;
      }
    }
    if (claim == Claim.NO_HANG) {
      Instance shrunk = best.instance();
      Optional<ClaimOutcome.Violated> patient =
          run(best.asCase(norm), rules.watchdog().unconfirming());
      flaky = patient.isEmpty() && shrunk.equals(first.instance());
      minimal &= patient.isPresent();
      best = patient.map(violation -> new Failure(shrunk, violation)).orElse(first);
    } else {
      flaky |= !recurs(best, Deadline.after(shrinkTime));
    }
    return new ReducedFailure(
        new ClaimKey(claim, norm), best, origin, flaky, minimal, Optional.empty());
  }

  private Shrinker shrinker(Failure start, boolean flaky, Deadline deadline) {
    Watchdog watchdog =
        claim == Claim.NO_HANG ? rules.watchdog().hasty() : rules.watchdog().unconfirming();
    int attempts = flaky ? RERUNS : 1;
    Function<Case, Optional<ClaimOutcome.Violated>> test =
        candidate ->
            IntStream.range(0, attempts)
                .mapToObj(i -> run(candidate, watchdog))
                .flatMap(Optional::stream)
                .findFirst();
    Inputs anySize =
        inputs.withSize(Math.min(inputs.fewest(), start.instance().size()), Integer.MAX_VALUE);
    Inputs allowed =
        anySize.admits(start.instance())
            ? anySize
            : Inputs.standard().withSize(anySize.fewest(), anySize.most());
    return new Shrinker(start, norm, test, allowed::admits, deadline);
  }

  /** Runs a failure again at least once, and tells whether it failed every time. */
  private boolean recurs(Failure failure, Deadline deadline) {
    int reruns = failure.instance().size() > Evidence.ORACLE_SIZE ? 1 : RERUNS;
    return claim == Claim.KNOWN_ANSWER
        || IntStream.range(0, reruns)
            .takeWhile(i -> i == 0 || !deadline.hasPassed())
            .allMatch(i -> run(failure.asCase(norm), rules.watchdog().unconfirming()).isPresent());
  }

  private Optional<ClaimOutcome.Violated> run(Case candidate, Watchdog watchdog) {
    ClaimOutcome outcome =
        Judge.judge(claim, new Trial(candidate, norm, rules.with(watchdog), Effort.QUICK));
    return outcome instanceof ClaimOutcome.Violated violated
        ? Optional.of(violated)
        : Optional.empty();
  }
}
