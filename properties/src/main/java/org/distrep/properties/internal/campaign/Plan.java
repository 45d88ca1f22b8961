package org.distrep.properties.internal.campaign;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedSet;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.distrep.corpus.Case;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.family.Family;
import org.distrep.corpus.family.StoredCases;
import org.distrep.properties.inputs.Inputs;
import org.distrep.properties.internal.evidence.Effort;
import org.distrep.properties.internal.format.FailureJson;
import org.distrep.properties.internal.result.ReducedFailure;
import org.distrep.properties.internal.result.Shard;
import org.distrep.properties.internal.schedule.Deadline;
import org.distrep.properties.internal.trial.Rules;
import org.distrep.properties.internal.trial.Watchdog;

/**
 * The cases of an audit, in order. They depend on the settings alone, never on an earlier result,
 * which is what lets threads and shards divide them without changing the outcome.
 */
final class Plan {
  /** A case in a norm. Making the case may call the solver. */
  record Task(Norm norm, Effort effort, Supplier<Case> subject) {}

  /** Makes its case for a norm. */
  private record Source(Effort effort, Function<Norm, Case> subject) {}

  private static final int BATCH = 256;
  private static final int SHORTEST_CLIMB = 200;
  private static final int MOST_CLIMBS = 16;
  private static final List<Integer> LARGE_SIZES = List.of(30, 100, 400, 2_000, 10_000, 100_000);

  private final Settings settings;
  private final Rules rules;
  private final Deadline deadline;
  private final Inputs inputs;
  private final List<Task> saved = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<Source> before = new ArrayList<>();
  private final List<Source> after = new ArrayList<>();
  private final int tries;

  Plan(Settings settings, Rules rules, Deadline deadline) {
    this.settings = settings;
    this.rules = rules;
    this.deadline = deadline;
    this.inputs = settings.inputs();
    this.tries = settings.cases.isPresent() ? 0 : settings.tries;
    if (settings.cases.isPresent()) {
      settings.cases.get().forEach(given -> before.add(new Source(Effort.THOROUGH, norm -> given)));
      return;
    }
    settings.savedFailures.filter(Files::isDirectory).ifPresent(this::addSaved);
    addStored();
    addClimbs();
    addLarge();
  }

  List<String> notes() {
    return notes;
  }

  /** Returns how many tasks there are in a norm. */
  long count(Norm norm) {
    long sources = (long) before.size() + tries + after.size();
    Shard shard = settings.shard;
    return saved.stream().filter(task -> task.norm == norm).count()
        + (sources + shard.count() - shard.index()) / shard.count();
  }

  Iterator<Task> tasks() {
    long sources = (long) before.size() + tries + after.size();
    return LongStream.iterate(-BATCH, start -> start < sources, start -> start + BATCH)
        .boxed()
        .flatMap(
            start -> (start < 0 ? saved : batch(start, Math.min(sources, start + BATCH))).stream())
        .iterator();
  }

  private List<Task> batch(long start, long end) {
    List<Long> positions =
        LongStream.range(start, end).filter(settings.shard::holds).boxed().toList();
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
          isGenerated(position) ? generatedSource(generated.next()) : listedSource(position);
      settings.norms.forEach(
          norm -> tasks.add(new Task(norm, source.effort, () -> source.subject.apply(norm))));
    }
    return tasks;
  }

  private boolean isGenerated(long position) {
    return position >= before.size() && position - before.size() < tries;
  }

  private static Source generatedSource(Instance instance) {
    return new Source(Effort.QUICK, norm -> Case.of(instance.toString(), instance));
  }

  private Source listedSource(long position) {
    return position < before.size()
        ? before.get((int) position)
        : after.get((int) (position - before.size() - tries));
  }

  /** Scrambles, since neighbouring seeds give {@link Random} streams that start alike. */
  private long seedFor(long position) {
    return new SplittableRandom(new SplittableRandom(settings.seed).nextLong() + position)
        .nextLong();
  }

  private void addSaved(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      files
          .filter(file -> settings.shard.index() == 1 && file.toString().endsWith(".json"))
          .sorted()
          .forEach(this::addSavedFile);
    } catch (IOException e) {
      throw new InputException(folder + ": cannot list the saved failures", e);
    }
  }

  private void addSavedFile(Path file) {
    try {
      ReducedFailure failure = FailureJson.read(file);
      if (settings.norms.contains(failure.key().norm()) && inputs.admits(failure.instance())) {
        saved.add(new Task(failure.key().norm(), Effort.QUICK, failure::asCase));
      }
    } catch (InputException e) {
      notes.add("A saved failure was passed over: " + e.getMessage());
    }
  }

  private void addStored() {
    StoredCases.names().stream()
        .map(StoredCases::named)
        .filter(stored -> inputs.admits(stored.instance()))
        .forEach(stored -> before.add(new Source(Effort.THOROUGH, norm -> stored)));
  }

  private void addClimbs() {
    int steps = settings.climbSteps();
    if (steps == 0 || inputs.most() < 2 || inputs.fewest() > Watchdog.SMALL) {
      return;
    }
    int climbs = Math.max(1, Math.min(MOST_CLIMBS, steps / SHORTEST_CLIMB));
    for (int i = 0; i < climbs; i++) {
      WorstCaseSearch.Aim aim =
          i % 2 == 0 ? WorstCaseSearch.Aim.CRITICAL_VALUE : WorstCaseSearch.Aim.RESULT;
      long seed = seedFor(-1L - i);
      after.add(
          new Source(
              Effort.QUICK,
              norm -> {
                Instance found =
                    new WorstCaseSearch(rules, norm, inputs, aim, seed)
                        .climb(steps / climbs, deadline);
                return Case.of(found.toString(), found);
              }));
    }
  }

  /**
   * Planted lattices: loose and crowded in turn, and the largest that the solver is said to take.
   */
  private void addLarge() {
    SortedSet<Integer> sizes = new TreeSet<>(LARGE_SIZES);
    sizes.add(Math.min(inputs.most(), Collections.max(LARGE_SIZES)));
    for (int size : sizes) {
      if (size <= Watchdog.SMALL || size < inputs.fewest() || size > inputs.most()) {
        continue;
      }
      String reach = after.size() % 2 == 0 ? "2" : "12";
      Stream.of("30", "0")
          .flatMap(
              segments ->
                  Stream.of("20", "2")
                      .map(
                          pitch ->
                              Map.of(
                                  "n",
                                  "" + size,
                                  "reach",
                                  reach,
                                  "segments",
                                  segments,
                                  "pitch",
                                  pitch)))
          .map(parameters -> Family.LATTICE.build(parameters, seedFor(-MOST_CLIMBS - (long) size)))
          .filter(planted -> inputs.admits(planted.instance()))
          .findFirst()
          .ifPresentOrElse(
              planted -> after.add(new Source(Effort.THOROUGH, norm -> planted)),
              () ->
                  notes.add(
                      "No planted case of " + size + " rectangles fits the range of coordinates."));
    }
  }
}
