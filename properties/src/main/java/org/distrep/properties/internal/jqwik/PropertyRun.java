package org.distrep.properties.internal.jqwik;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.FixedSeedMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.JqwikException;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.Lifespan;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.lifecycle.Store;
import org.distrep.corpus.Case;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.exact.Engine;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.inputs.Inputs;
import org.distrep.properties.internal.campaign.Settings;
import org.distrep.properties.internal.claim.Judge;
import org.distrep.properties.internal.claim.Scope;
import org.distrep.properties.internal.examination.Examination;
import org.distrep.properties.internal.examination.Examiner;
import org.distrep.properties.internal.format.FailureJson;
import org.distrep.properties.internal.format.FailureText;
import org.distrep.properties.internal.outcome.ClaimKey;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.outcome.Failure;
import org.distrep.properties.internal.outcome.ReducedFailure;
import org.distrep.properties.internal.outcome.Status;
import org.distrep.properties.internal.schedule.Lazy;
import org.distrep.properties.internal.shrink.SizeChanges;
import org.distrep.properties.internal.trial.Watchdog;
import org.opentest4j.TestAbortedException;

/** One run of one jqwik property that judges claims. */
public final class PropertyRun {
  /** The label of the statistics that coverage is checked on. */
  public static final String OUTCOMES = "outcomes";

  private static final int USUAL_TRIES = 100;

  // The suites' generators are named so. A property with another keeps its own seed and tries.
  private static final String PROVIDER_PREFIX = "audited";

  private final Lazy<Settings> configured;
  private final boolean undecidedFails;
  private final PropertyLifecycleContext context;
  private final PropertyStatistics statistics = new PropertyStatistics();
  private final Map<List<Object>, Examiner> examiners = new HashMap<>();
  private final Map<Instance, Failure> failures = new HashMap<>();
  private Optional<ReducedFailure> first = Optional.empty();

  public PropertyRun(
      Supplier<Settings> settings, boolean undecidedFails, PropertyLifecycleContext context) {
    this.configured = new Lazy<>(settings);
    this.undecidedFails = undecidedFails;
    this.context = context;
  }

  public static PropertyRun current() {
    try {
      return Store.<PropertyRun>get(PropertyRun.class).get();
    } catch (JqwikException e) {
      throw new IllegalStateException(
          "this works only within a jqwik @Property or @Example of the suite's class; elsewhere, use Audit.check",
          e);
    }
  }

  public PropertyExecutionResult execute(PropertyExecutor property) {
    if (usesAuditedInstances()) {
      steer(context.attributes());
    }
    Store.create(PropertyRun.class, Lifespan.PROPERTY, () -> this);
    return conclude(property.execute());
  }

  public Arbitrary<Instance> instances(UnaryOperator<Inputs> narrowing) {
    Inputs inputs = narrowing.apply(settings().inputs());
    List<Instance> saved =
        settings()
            .savedFailures()
            .filter(Files::isDirectory)
            .map(FailureJson::filesIn)
            .orElse(List.of())
            .stream()
            .flatMap(PropertyRun::savedInstance)
            .filter(instance -> instance.size() <= Watchdog.SMALL && inputs.admits(instance))
            .distinct()
            .limit(settings().givenTries().orElse(USUAL_TRIES) / 10)
            .toList();
    return new ShrinkingInstances(
        inputs, saved, context.targetMethod().getName().hashCode(), settings().shrinkTime());
  }

  public void assertHolds(Claim claim, Norm norm, Instance given, Optional<Engine> oracle) {
    Instance instance =
        usesAuditedInstances() ? SizeChanges.measurableIn(norm, given, settings().inputs()) : given;
    Optional<String> excuse = excuse(claim, norm);
    if (excuse.isPresent()) {
      statistics.leaveOut(excuse.get());
      return;
    }
    Engine engine = oracle.orElse(settings().engine());
    Examiner examiner =
        examiners.computeIfAbsent(
            List.of(claim, engine), any -> new Examiner(settings().rulesFor(claim, engine)));
    Case subject = Case.of("a generated case", instance);
    Examination examination =
        examiner.probe(subject, norm, claim, examiner.questionsFor(claim, instance, norm));
    // Whatever a property is about, a reply that is not valid must fail it.
    Stream.concat(Stream.of(claim), examination.outcomes().keySet().stream())
        .forEach(
            judged ->
                examination
                    .outcome(judged)
                    .violation()
                    .ifPresent(violation -> fail(new ClaimKey(judged, norm), subject, violation)));
    if (first.isEmpty()) {
      ClaimOutcome outcome =
          examination.outcomes().values().stream()
              .filter(other -> other.status() == Status.UNDECIDED)
              .reduce(examination.outcome(claim), ClaimOutcome::or);
      statistics.record(outcome, examination.ratio(claim), engine);
    }
  }

  /** A property that judges no claim is not configured. */
  private Settings settings() {
    return configured.get();
  }

  private Optional<String> excuse(Claim claim, Norm norm) {
    if (!settings().norms().contains(norm)
        || !settings().claims().map(chosen -> chosen.contains(claim)).orElse(true)) {
      return Optional.of("the audit leaves out this norm or this claim");
    }
    if (!Judge.isStatedIn(claim, norm)) {
      throw new InputException("the claim " + claim.id() + " is not stated in " + norm.id());
    }

    return settings()
        .obstacle(claim)
        .filter(any -> Scope.of(claim).isAboutReplies())
        .map(reason -> "the claim " + claim.id() + " " + reason);
  }

  /** While jqwik shrinks, only the first kind of failure counts, so that it keeps the bug. */
  private void fail(ClaimKey key, Case subject, ClaimOutcome.Violated violation) {
    Failure failure = Failure.of(subject.instance(), violation);
    ReducedFailure found =
        new ReducedFailure(
            key,
            failure,
            Optional.of(subject),
            settings().origin(key.norm()),
            false,
            false,
            Optional.empty());
    first = first.or(() -> Optional.of(found));
    if (found.kind().equals(first.orElseThrow().kind())) {
      failures.put(subject.instance(), failure);
      throw new AssertionError(FailureText.of(found));
    }
  }

  private PropertyExecutionResult conclude(PropertyExecutionResult result) {
    if (first.isPresent()) {
      return result.mapToFailed(new AssertionError(report(first.get(), result)));
    }
    if (result.status() != PropertyExecutionResult.Status.SUCCESSFUL) {
      return result;
    }
    statistics.print(context.label(), result.seed().orElse("none"));
    Optional<String> undecided = statistics.undecided();
    if (undecided.isPresent() && undecidedFails) {
      return result.mapToFailed(undecided.get());
    }
    return undecided
        .or(statistics::whyNothingWasJudged)
        .map(reason -> result.mapToAborted(new TestAbortedException(reason)))
        .orElse(result);
  }

  private String report(ReducedFailure found, PropertyExecutionResult result) {
    Failure shrunk =
        result.falsifiedParameters().orElse(List.of()).stream()
            .map(failures::get)
            .filter(Objects::nonNull)
            .findFirst()
            // The property made the instance from other parameters.
            .or(
                () ->
                    failures.values().stream()
                        .min(Comparator.comparing(Failure::instance, Failure.SIMPLER_FIRST)))
            .orElse(found.failure());
    ReducedFailure reduced =
        new ReducedFailure(
            found.key(), shrunk, found.foundOn(), found.origin(), false, false, Optional.empty());
    String repeat =
        usesAuditedInstances()
            ? "  Run it again with -Ddistrep.seed=" + settings().seed()
            : result
                .seed()
                .map(seed -> "  Run it again with @Property(seed = \"" + seed + "\")")
                .orElse("");
    try {
      ReducedFailure saved =
          settings()
              .savedFailures()
              .map(folder -> FailureJson.save(reduced, folder))
              .orElse(reduced);
      return context.label()
          + "\n"
          + FailureText.of(saved)
          + repeat
          + saved
              .file()
              .map(file -> "\n  Outside the build: distrep replay " + file.toAbsolutePath())
              .orElse("");
    } catch (InputException e) {
      return context.label()
          + "\n"
          + FailureText.of(reduced)
          + repeat
          + ". It was not saved: "
          + e.getMessage();
    }
  }

  private boolean usesAuditedInstances() {
    return Arrays.stream(context.targetMethod().getParameters())
        .flatMap(parameter -> Stream.ofNullable(parameter.getAnnotation(ForAll.class)))
        .anyMatch(forAll -> forAll.value().startsWith(PROVIDER_PREFIX));
  }

  private void steer(PropertyAttributes attributes) {
    attributes.setTries(
        settings()
            .givenTries()
            .filter(tries -> tries > 0)
            .or(attributes::tries)
            .orElse(USUAL_TRIES));
    attributes.setSeed(Long.toString(settings().seed()));
    attributes.setWhenFixedSeed(FixedSeedMode.ALLOW);
    // The generator bounds the time itself, since jqwik's bound leaves a thread running.
    attributes.setShrinking(ShrinkingMode.FULL);
    // Saved counterexamples take the place of jqwik's memory of the last run.
    attributes.setAfterFailure(AfterFailureMode.RANDOM_SEED);
  }

  private static Stream<Instance> savedInstance(Path file) {
    try {
      return Stream.of(FailureJson.read(file).instance());
    } catch (InputException notACounterexample) {
      return Stream.of();
    }
  }
}
