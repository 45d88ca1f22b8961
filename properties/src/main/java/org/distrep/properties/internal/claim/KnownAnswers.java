package org.distrep.properties.internal.claim;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Answer;
import org.distrep.corpus.Distance;
import org.distrep.corpus.KnownOptimum;
import org.distrep.properties.internal.evidence.Bounds;
import org.distrep.properties.internal.evidence.Effort;
import org.distrep.properties.internal.evidence.Witness;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.text.Phrases;
import org.distrep.properties.internal.trial.Reply;
import org.distrep.properties.internal.trial.Trial;

/** Holds what a case says of its own optimum against the oracle, and against any points. */
public final class KnownAnswers {
  // Points that differ from the known ones by rounding alone are no news.
  private static final BigFraction NOTABLY = BigFraction.of(10_000_001, 10_000_000);

  private KnownAnswers() {}

  /** Returns what a reader should know of the case's answer, whatever the solver's verdict. */
  public static Optional<String> note(Trial trial) {
    Optional<KnownOptimum> known = trial.subject().knownIn(trial.norm());
    if (known.isEmpty() || !trial.instance().hasPair()) {
      return Optional.empty();
    }
    Optional<Distance> reached = trial.reply().result().flatMap(Reply::reached);
    Optional<Distance> best =
        Stream.concat(reached.stream(), trial.evidence().best().map(Witness::distance).stream())
            .max(Comparator.naturalOrder());
    String where = trial.subject().name() + " in " + trial.norm().id();
    Optional<Distance> upper = known.get().upper();
    if (upper.isPresent() && best.isPresent() && best.get().compareTo(upper.get()) > 0) {
      return Optional.of(
          "The upper bound stated for %s is false: it is %s, but valid points reach %s."
              .formatted(where, Phrases.brief(upper.get()), Phrases.brief(best.get())));
    }
    Distance record = known.get().lower();
    return reached
        .filter(distance -> !record.isZero() && !trial.rules().auditsOurs())
        .filter(
            distance ->
                distance.compareTo(record.times(NOTABLY)) > 0 && !known.get().witness().isEmpty())
        .map(
            distance ->
                "The solver beats the best points known for %s: it reaches %s, and they reach %s."
                    .formatted(where, distance.decimal(), record.decimal()));
  }

  static ClaimOutcome judge(Trial trial) {
    Optional<KnownOptimum> stated = trial.subject().knownIn(trial.norm());
    if (stated.isEmpty()) {
      return new ClaimOutcome.Skipped("the instance carries no answer");
    }
    KnownOptimum known = stated.get();
    Optional<String> fault =
        Answer.reaching(known.lower(), known.witness())
            .fault(trial.instance())
            .filter(any -> !known.witness().isEmpty());
    if (fault.isPresent()) {
      return new ClaimOutcome.Violated(
          "In the known answer, " + fault.get() + ".", known.witness(), List.of());
    }
    if (!known.witness().isEmpty() && trial.instance().size() > Effort.ORACLE_SIZE) {
      return known
          .upper()
          .map(
              upper ->
                  OptimumClaims.upperBound(trial, upper, "The instance says that δ* is at most"))
          .orElseGet(ClaimOutcome.Holds::new);
    }
    Bounds bounds = trial.evidence().bounds();
    if (bounds.upper().compareTo(known.lower()) < 0
        || known.upper().filter(upper -> upper.compareTo(bounds.lower()) < 0).isPresent()) {
      return new ClaimOutcome.Violated(
          "The oracle finds δ* %s, but the instance says at least %s%s."
              .formatted(
                  bounds,
                  Phrases.brief(known.lower()),
                  known.upper().map(upper -> " and at most " + Phrases.brief(upper)).orElse("")),
          bounds.points(),
          known.witness());
    }
    return bounds.converged() ? new ClaimOutcome.Holds(bounds.basis()) : trial.beyondOracle();
  }
}
