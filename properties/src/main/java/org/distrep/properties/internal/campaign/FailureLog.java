package org.distrep.properties.internal.campaign;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.distrep.corpus.Case;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Norm;
import org.distrep.properties.internal.examination.Examiner;
import org.distrep.properties.internal.format.FailureJson;
import org.distrep.properties.internal.outcome.ClaimKey;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.outcome.Failure;
import org.distrep.properties.internal.outcome.FailureKind;
import org.distrep.properties.internal.outcome.ReducedFailure;
import org.distrep.properties.internal.result.CaseRow;
import org.distrep.properties.internal.shrink.FailureReducer;
import org.distrep.properties.internal.shrink.FoundFailure;

/** Keeps the plainest failures of each kind, and at the end shrinks and saves one of each. */
final class FailureLog {
  private static final int FAILURES_KEPT = 4;
  // A message that quotes its input would give every crash a signature of its own.
  private static final int MOST_SIGNATURES = 8;

  private record Worst(double ratio, FoundFailure found) {}

  private final Settings settings;
  private final Examiner examiner;
  private final FailureReducer reducer;
  private final Consumer<String> notes;
  private final Map<FailureKind, List<FoundFailure>> failures = new TreeMap<>();
  private final Map<FailureKind, ReducedFailure> reduced = new TreeMap<>();
  private final Map<Norm, Worst> worst = new EnumMap<>(Norm.class);

  FailureLog(Settings settings, Examiner examiner, Consumer<String> notes) {
    this.settings = settings;
    this.examiner = examiner;
    this.reducer = new FailureReducer(examiner, settings.inputs(), settings.shrinkTime());
    this.notes = notes;
  }

  /** Tells whether a failure of this kind would get a counterexample that there is not yet. */
  boolean lacks(FailureKind kind) {
    return !failures.containsKey(kind)
        && failures.keySet().stream().filter(other -> other.key().equals(kind.key())).count()
            < MOST_SIGNATURES;
  }

  void add(ClaimKey key, Case subject, ClaimOutcome.Violated violation) {
    FailureKind kind = new FailureKind(key, violation.signature());
    if (!failures.containsKey(kind) && !lacks(kind)) {
      notes.accept(
          "Only the first %s distinct crashes in %s are shown."
              .formatted(MOST_SIGNATURES, key.norm().id()));
      return;
    }
    List<FoundFailure> kept = failures.computeIfAbsent(kind, any -> new ArrayList<>());
    kept.add(new FoundFailure(subject, Failure.of(subject.instance(), violation)));
    kept.sort(Comparator.comparing(found -> found.failure().instance(), Failure.PLAINER_FIRST));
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
                    it -> it.found.failure().instance(), Failure.PLAINER_FIRST.reversed())));
  }

  /** Shrinks and saves one kind of failure, and tells whether any was left. */
  boolean reduceNext() {
    Optional<FailureKind> next =
        failures.keySet().stream().filter(kind -> !reduced.containsKey(kind)).findFirst();
    next.ifPresent(kind -> reduced.put(kind, save(reduce(kind))));
    return next.isPresent();
  }

  List<ReducedFailure> counterexamples() {
    return List.copyOf(reduced.values());
  }

  private ReducedFailure reduce(FailureKind kind) {
    ClaimKey key = kind.key();
    ReducedFailure found =
        reducer.reduce(
            kind, Objects.requireNonNull(failures.get(kind)), settings.origin(key.norm()));
    if (!found.minimal()
        && !settings.shrinkTime().isZero()
        && !examiner.rules().watchdog().diesAtStartUp()) {
      notes.accept(
          "The counterexample to %s in %s may not be minimal; see --shrink-time."
              .formatted(key.claim().id(), key.norm().id()));
    }
    return found;
  }

  List<ReducedFailure> reduceWorstCases() {
    List<ReducedFailure> shrunk = new ArrayList<>();
    worst.forEach(
        (norm, it) ->
            shrunk.add(reducer.reduceWorstCase(norm, it.found, it.ratio, settings.origin(norm))));
    return shrunk;
  }

  /** A folder that cannot be written must not cost the user the finding. */
  private ReducedFailure save(ReducedFailure found) {
    if (savesAmongAccepted()) {
      notes.accept(
          "New counterexamples were not saved, since their folder is that of the accepted ones; see --counterexamples.");
      return found;
    }
    try {
      return settings.savedFailures().map(folder -> FailureJson.save(found, folder)).orElse(found);
    } catch (InputException e) {
      notes.accept("A counterexample was not saved: " + e.getMessage());
      return found;
    }
  }

  /** A new failure that was saved there would be accepted on the next run, unseen. */
  private boolean savesAmongAccepted() {
    try {
      return settings.accepted().isPresent()
          && settings.savedFailures().isPresent()
          && Files.isSameFile(settings.accepted().get(), settings.savedFailures().get());
    } catch (IOException notThereYet) {
      return false;
    }
  }
}
