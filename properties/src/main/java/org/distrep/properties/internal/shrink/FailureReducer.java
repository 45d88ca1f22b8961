package org.distrep.properties.internal.shrink;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.distrep.corpus.Case;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.inputs.Inputs;
import org.distrep.properties.internal.claim.Quality;
import org.distrep.properties.internal.evidence.Effort;
import org.distrep.properties.internal.examination.Examiner;
import org.distrep.properties.internal.outcome.ClaimKey;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.outcome.ExactFactor;
import org.distrep.properties.internal.outcome.Failure;
import org.distrep.properties.internal.outcome.FailureKind;
import org.distrep.properties.internal.outcome.Origin;
import org.distrep.properties.internal.outcome.ReducedFailure;
import org.distrep.properties.internal.outcome.Status;
import org.distrep.properties.internal.result.Measurement;
import org.distrep.properties.internal.schedule.Deadline;
import org.distrep.properties.internal.trial.Questions;
import org.distrep.properties.internal.trial.Watchdog;

/** Turns failures of one kind into one counterexample: run again, shrunk, and run again. */
public record FailureReducer(Examiner examiner, Inputs inputs, Duration shrinkTime) {
  private static final int RERUNS = 5;
  // A minimum this small is not worth starting again from another failure.
  private static final int SMALL_ENOUGH = 3;
  // A worst case may give up this much of its excess over 1 for simpler numbers.
  private static final double RATIO_KEPT = 0.98;

  /** Takes the failures plainest first. */
  public ReducedFailure reduce(FailureKind kind, List<FoundFailure> failures, Origin origin) {
    Claim claim = kind.key().claim();
    Deadline deadline = Deadline.after(shrinkTime);
    FoundFailure first = failures.get(0);
    // A hang has been run again already, and each further run costs a full wait.
    boolean flaky = claim != Claim.NO_HANG && !recurs(kind, first.failure(), deadline);
    FoundFailure best = first;
    boolean minimal = false;
    boolean shrinks = claim != Claim.KNOWN_ANSWER && !examiner.rules().watchdog().diesAtStartUp();
    for (FoundFailure start : shrinks ? failures : List.<FoundFailure>of()) {
      Shrinker shrinker =
          new Shrinker(
              start.failure(),
              kind.key().norm(),
              test(kind, start.failure(), flaky),
              inputs,
              deadline);
      Failure shrunk = shrinker.shrink();
      if (Failure.PLAINER_FIRST.compare(shrunk.instance(), best.failure().instance()) <= 0) {
        best = new FoundFailure(start.subject(), shrunk);
        minimal = shrinker.reachedMinimum();
      }
      if (best.failure().instance().size() <= SMALL_ENOUGH || deadline.hasPassed()) {
        break;
      }
    }
    if (claim == Claim.NO_HANG) {
      Case subject = best.subject();
      Instance shrunk = best.failure().instance();
      Optional<ClaimOutcome.Violated> patient =
          like(kind, runAgain(kind, best.failure(), Watchdog.Patience.ONE_WAIT));
      flaky = patient.isEmpty() && shrunk.equals(first.failure().instance());
      minimal &= patient.isPresent();
      best =
          patient
              .map(violation -> new FoundFailure(subject, Failure.of(shrunk, violation)))
              .orElse(first);
    } else {
      flaky |= !recurs(kind, best.failure(), Deadline.after(shrinkTime));
    }
    return new ReducedFailure(
        kind.key(),
        best.failure(),
        Optional.of(best.subject()),
        origin,
        flaky,
        minimal,
        Optional.empty());
  }

  /**
   * Shrinks a case while the solver stays as far from δ*. It is a counterexample to the factor 1.
   */
  public ReducedFailure reduceWorstCase(
      Norm norm, FoundFailure worst, double ratio, Origin origin) {
    Questions solving = Questions.of(true, false).with(Watchdog.Patience.PERSISTENT);
    double least = Math.max(Measurement.EQUAL, 1 + (ratio - 1) * RATIO_KEPT);
    Shrinker shrinker =
        new Shrinker(
            worst.failure(),
            norm,
            candidate ->
                Quality.shortfall(
                    examiner.probe(candidate, norm, Claim.INSIDE, solving).trial(), least),
            inputs,
            Deadline.after(shrinkTime));
    Failure shrunk = shrinker.shrink();
    Origin exact =
        new Origin(
            origin.solver(),
            origin.seed(),
            Optional.of(ExactFactor.parse("1")),
            false,
            origin.tolerance(),
            origin.roundsTo(),
            false,
            origin.separates(),
            origin.along());
    return new ReducedFailure(
        new ClaimKey(Claim.GUARANTEE, norm),
        shrunk,
        Optional.of(worst.subject()),
        exact,
        false,
        shrinker.reachedMinimum(),
        Optional.empty());
  }

  private Function<Case, Optional<ClaimOutcome.Violated>> test(
      FailureKind kind, Failure start, boolean flaky) {
    Watchdog.Patience patience =
        kind.key().claim() == Claim.NO_HANG
            ? Watchdog.Patience.HASTY
            : Watchdog.Patience.PERSISTENT;
    Optional<Distance> delta = start.violation().askedDelta();
    return candidate ->
        IntStream.range(0, flaky ? RERUNS : 1)
            .mapToObj(i -> like(kind, run(kind.key(), candidate, delta, patience)))
            .flatMap(Optional::stream)
            .findFirst();
  }

  /** Runs a failure again at least once, and tells whether no run was seen to end otherwise. */
  private boolean recurs(FailureKind kind, Failure failure, Deadline deadline) {
    int reruns = failure.instance().size() > Effort.ORACLE_SIZE ? 1 : RERUNS;
    return kind.key().claim() == Claim.KNOWN_ANSWER
        || IntStream.range(0, reruns)
            .takeWhile(i -> i == 0 || !deadline.hasPassed())
            .mapToObj(i -> runAgain(kind, failure, Watchdog.Patience.PERSISTENT))
            .allMatch(again -> again.status() == Status.UNDECIDED || like(kind, again).isPresent());
  }

  private ClaimOutcome runAgain(FailureKind kind, Failure failure, Watchdog.Patience patience) {
    return run(
        kind.key(), failure.asCase(kind.key().norm()), failure.violation().askedDelta(), patience);
  }

  private ClaimOutcome run(
      ClaimKey key, Case candidate, Optional<Distance> delta, Watchdog.Patience patience) {
    Questions questions = examiner.questionsFor(key.claim(), candidate.instance(), key.norm());
    return examiner
        .probe(candidate, key.norm(), key.claim(), questions.repeating(delta).with(patience))
        .outcome(key.claim());
  }

  /** Another crash than the one in hand is recorded, but following it would lose this bug. */
  private static Optional<ClaimOutcome.Violated> like(FailureKind kind, ClaimOutcome outcome) {
    return outcome.violation().filter(violation -> violation.signature().equals(kind.signature()));
  }
}
