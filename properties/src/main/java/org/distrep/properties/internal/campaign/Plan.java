package org.distrep.properties.internal.campaign;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.distrep.corpus.Case;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.properties.inputs.Inputs;
import org.distrep.properties.internal.cases.Crowds;
import org.distrep.properties.internal.cases.KnownCases;
import org.distrep.properties.internal.cases.WorstCaseSearch;
import org.distrep.properties.internal.evidence.Effort;
import org.distrep.properties.internal.examination.Examiner;
import org.distrep.properties.internal.format.FailureJson;
import org.distrep.properties.internal.outcome.ReducedFailure;
import org.distrep.properties.internal.result.CaseRow;
import org.distrep.properties.internal.result.Shard;
import org.distrep.properties.internal.schedule.Deadline;
import org.distrep.properties.internal.shrink.SizeChanges;
import org.distrep.properties.internal.text.Digest;
import org.distrep.properties.internal.trial.Watchdog;

/**
 * The cases of an audit, in order. They depend on the settings alone, never on an earlier result,
 * which is what lets threads and shards divide them without changing the outcome.
 */
final class Plan {
  /** A case, or a search for one, in a norm. */
  record Task(long position, Norm norm, Source source) {}

  /** Submits a case. */
  interface Source {
    void submit(Examiner examiner, Norm norm);
  }

  /** The position of failures that earlier audits found. */
  static final long BEFORE = -1;

  private static final int BATCH = 256;
  private static final int SHORTEST_CLIMB = 200;
  private static final int MOST_CLIMBS = 16;
  // Enough generated cases for the digest to show a change of the generator.
  private static final int DIGESTED_TRIES = 8;

  private final Settings settings;

  private final Deadline deadline;
  private final Inputs inputs;
  private final List<ReducedFailure> saved = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<Instance> listed = new ArrayList<>();
  private final List<Source> before = new ArrayList<>();
  private final List<Source> after = new ArrayList<>();
  private final int tries;

  Plan(Settings settings, Deadline deadline) {
    this.settings = settings;

    this.deadline = deadline;
    this.inputs = settings.inputs();
    this.tries = settings.cases().isPresent() ? 0 : settings.tries();
    if (settings.cases().isPresent()) {
      settings.cases().get().forEach(given -> list(before, given, Effort.THOROUGH));
      return;
    }
    settings
        .savedFailures()
        .filter(folder -> settings.shard().index() == 1 && Files.isDirectory(folder))
        .ifPresent(folder -> FailureJson.filesIn(folder).forEach(this::addSaved));
    KnownCases.stored(inputs).forEach(stored -> list(before, stored, Effort.THOROUGH));
    KnownCases.squares(inputs).forEach(square -> list(before, square, Effort.QUICK));
    addClimbs();
    if (tries > 0 && inputs.areAnchors()) {
      for (Case crowd : Crowds.of(inputs, seedFor(-MOST_CLIMBS - 1L))) {
        listed.add(crowd.instance());
        after.add(generated(crowd.name(), crowd.instance()));
      }
    } else if (tries > 0) {
      KnownCases.planted(inputs, size -> seedFor(-MOST_CLIMBS - (long) size), notes::add)
          .forEach(planted -> list(after, planted, Effort.THOROUGH));
    }
  }

  List<String> notes() {
    return notes;
  }

  /** Returns a digest of the cases of all shards, but for those that depend on the solver. */
  String digest() {
    if (tries == 0) {
      return Digest.of(listed.stream());
    }
    List<Instance> first =
        inputs.sample(LongStream.range(0, DIGESTED_TRIES).map(this::seedFor).boxed().toList());
    return Digest.of(
        Stream.of(List.of(settings.seed(), tries, inputs), first, listed).flatMap(List::stream));
  }

  /** Returns how many tasks there are in a norm. */
  long count(Norm norm) {
    Shard shard = settings.shard();
    return saved.stream().filter(failure -> failure.key().norm() == norm).count()
        + (positions() + shard.count() - shard.index()) / shard.count();
  }

  Iterator<Task> tasks() {
    return LongStream.iterate(-BATCH, start -> start < positions(), start -> start + BATCH)
        .boxed()
        .flatMap(
            start ->
                (start < 0 ? savedTasks() : batch(start, Math.min(positions(), start + BATCH)))
                    .stream())
        .iterator();
  }

  long positions() {
    return (long) before.size() + tries + after.size();
  }

  private List<Task> savedTasks() {
    return saved.stream()
        .map(
            failure ->
                new Task(
                    BEFORE,
                    failure.key().norm(),
                    source(
                        failure.asCase(),
                        Effort.QUICK,
                        failure.failure().violation().askedDelta())))
        .toList();
  }

  private List<Task> batch(long start, long end) {
    List<Long> positions =
        LongStream.range(start, end).filter(settings.shard()::holds).boxed().toList();
    List<Long> seeds =
        positions.stream()
            .filter(this::isGenerated)
            .map(at -> seedFor(at - before.size()))
            .toList();
    Iterator<Instance> generated =
        (seeds.isEmpty() ? List.<Instance>of() : inputs.sample(seeds)).iterator();
    List<Task> tasks = new ArrayList<>();
    for (long position : positions) {
      Source source =
          isGenerated(position)
              ? generated(CaseRow.GENERATED + (position - before.size() + 1), generated.next())
              : listedSource(position);
      settings.norms().forEach(norm -> tasks.add(new Task(position, norm, source)));
    }
    return tasks;
  }

  private Source generated(String name, Instance instance) {
    return (examiner, norm) ->
        examiner.submit(
            Case.of(name, SizeChanges.measurableIn(norm, instance, inputs)),
            norm,
            Effort.QUICK,
            Optional.empty());
  }

  private boolean isGenerated(long position) {
    return position >= before.size() && position - before.size() < tries;
  }

  private Source listedSource(long position) {
    return position < before.size()
        ? before.get((int) position)
        : after.get((int) (position - before.size() - tries));
  }

  private void list(List<Source> sources, Case subject, Effort effort) {
    listed.add(subject.instance());
    sources.add(source(subject, effort, settings.failingAt()));
  }

  private static Source source(Case subject, Effort effort, Optional<Distance> failingAt) {
    return (examiner, norm) -> examiner.submit(subject, norm, effort, failingAt);
  }

  /** Scrambles, since neighbouring seeds give {@link Random} streams that start alike. */
  private long seedFor(long position) {
    return new SplittableRandom(new SplittableRandom(settings.seed()).nextLong() + position)
        .nextLong();
  }

  private void addSaved(Path file) {
    try {
      ReducedFailure failure = FailureJson.read(file);
      if (settings.norms().contains(failure.key().norm())
          && inputs.admits(failure.instance())
          && failure.origin().separates() == inputs.areAnchors()) {
        saved.add(failure);
      }
    } catch (InputException e) {
      notes.add("A saved failure was passed over: " + e.getMessage());
    }
  }

  private void addClimbs() {
    int steps = settings.climbSteps();
    if (steps == 0 || inputs.most() < 2 || inputs.fewest() > Watchdog.SMALL) {
      return;
    }
    int climbs = Math.max(1, Math.min(MOST_CLIMBS, steps / SHORTEST_CLIMB));
    for (int i = 0; i < climbs; i++) {
      WorstCaseSearch.Aim aim =
          !settings.hasFactor()
              ? WorstCaseSearch.Aim.POINTS
              : i % 2 == 0 ? WorstCaseSearch.Aim.CRITICAL_VALUE : WorstCaseSearch.Aim.RESULT;
      long seed = seedFor(-1L - i);
      after.add(
          (examiner, norm) ->
              new WorstCaseSearch(examiner, norm, inputs, aim, seed)
                  .climb(steps / climbs, deadline));
    }
  }
}
