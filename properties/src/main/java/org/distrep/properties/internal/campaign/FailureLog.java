package org.distrep.properties.internal.campaign;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.distrep.corpus.Case;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Norm;
import org.distrep.properties.internal.format.FailureJson;
import org.distrep.properties.internal.outcome.ClaimKey;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.outcome.Failure;
import org.distrep.properties.internal.outcome.FailureKind;
import org.distrep.properties.internal.outcome.ReducedFailure;
import org.distrep.properties.internal.result.CaseRow;
import org.distrep.properties.internal.shrink.FailureReducer;
import org.distrep.properties.internal.shrink.FoundFailure;
import org.distrep.properties.internal.trial.Rules;

/** Keeps the simplest failures of each kind, and at the end shrinks and saves one of each. */
final class FailureLog {
  private static final int FAILURES_KEPT = 4;
  // A message that quotes its input would give every crash a signature of its own.
  private static final int MOST_SIGNATURES = 8;

  private record Worst(double ratio, FoundFailure found) {}

  private final Settings settings;
  private final FailureReducer reducer;
  private final Consumer<String> notes;
  private final Map<FailureKind, List<FoundFailure>> failures = new TreeMap<>();
  private final Map<Norm, Worst> worst = new EnumMap<>(Norm.class);

  FailureLog(Settings settings, Rules rules, Consumer<String> notes) {
    this.settings = settings;
    this.reducer = new FailureReducer(rules, settings.inputs(), settings.shrinkTime());
    this.notes = notes;
  }

  void add(ClaimKey key, Case subject, ClaimOutcome.Violated violation) {
    FailureKind kind = new FailureKind(key, violation.signature());
    if (!failures.containsKey(kind)
        && failures.keySet().stream().filter(other -> other.key().equals(key)).count()
            >= MOST_SIGNATURES) {
      notes.accept(
          "Only the first %s distinct crashes in %s are shown."
              .formatted(MOST_SIGNATURES, key.norm().id()));
      return;
    }
    List<FoundFailure> kept = failures.computeIfAbsent(kind, any -> new ArrayList<>());
    kept.add(new FoundFailure(subject, Failure.of(subject.instance(), violation)));
    kept.sort(Comparator.comparing(found -> found.failure().instance(), Failure.SIMPLER_FIRST));
    kept.subList(Math.min(FAILURES_KEPT, kept.size()), kept.size()).clear();
  }

  void offerWorst(CaseRow row, Case subject, ClaimOutcome.Violated shortfall) {
    double ratio = row.measurement().orElseThrow().ratioAtLeast();
    worst.merge(
        row.norm(),
        new Worst(ratio, new FoundFailure(subject, new Failure(subject.instance(), shortfall))),
        BinaryOperator.maxBy(
            Comparator.comparingDouble(Worst::ratio)
                .thenComparing(
                    it -> it.found.failure().instance(), Failure.SIMPLER_FIRST.reversed())));
  }

  List<ReducedFailure> counterexamples() {
    List<ReducedFailure> reduced = new ArrayList<>();
    failures.forEach(
        (kind, kept) ->
            reduced.add(save(reducer.reduce(kind, kept, settings.origin(kind.key().norm())))));
    reduced.stream()
        .filter(found -> !found.minimal() && !settings.shrinkTime().isZero())
        .map(ReducedFailure::key)
        .forEach(
            key ->
                notes.accept(
                    "The counterexample to %s in %s may not be minimal; see --shrink-time."
                        .formatted(key.claim().id(), key.norm().id())));
    return reduced;
  }

  List<ReducedFailure> worstCases() {
    List<ReducedFailure> reduced = new ArrayList<>();
    worst.forEach(
        (norm, it) ->
            reduced.add(reducer.reduceWorstCase(norm, it.found, it.ratio, settings.origin(norm))));
    return reduced;
  }

  /** A folder that cannot be written must not cost the user the finding. */
  private ReducedFailure save(ReducedFailure found) {
    if (savesAmongAccepted()) {
      notes.accept(
          "New counterexamples were not saved, since their folder is that of the accepted ones; see --counterexamples.");
      return found;
    }
    try {
      return settings.savedFailures.map(folder -> FailureJson.save(found, folder)).orElse(found);
    } catch (InputException e) {
      notes.accept("A counterexample was not saved: " + e.getMessage());
      return found;
    }
  }

  /** A new failure that was saved there would be accepted on the next run, unseen. */
  private boolean savesAmongAccepted() {
    try {
      return settings.accepted.isPresent()
          && settings.savedFailures.isPresent()
          && Files.isSameFile(settings.accepted.get(), settings.savedFailures.get());
    } catch (IOException notThereYet) {
      return false;
    }
  }
}
