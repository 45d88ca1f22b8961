package org.distrep.properties.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.exact.Engine;
import org.distrep.exact.Oracle;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Find the optimum δ*, or proved bounds on it.",
    footer = {
      "  distrep exact boxes.csv --norm l1 --certificate proof.txt",
      "  distrep exact boxes.csv --gap 1e-9 --time-limit 2m",
      "  distrep exact boxes.csv --at-least 2.5"
    })
final class ExactCommand implements Callable<Integer> {
  private static final Duration PROGRESS_INTERVAL = Duration.ofSeconds(2);
  private static final Duration LEAST_TIME = Duration.ofMillis(1);

  private final Terminal terminal;
  private Duration lastProgress = Duration.ZERO;

  @Mixin private final ProblemOptions problem = new ProblemOptions();
  @Mixin private final OutOption out = new OutOption();

  @Option(
      names = "--time-limit",
      paramLabel = "T",
      description = "Stop with the bounds so far, as in 500ms, 10s or 2m.")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--gap",
      paramLabel = "Q",
      description = "The relative width at which an l2 enclosure is enough (default 1e-6).")
  private @Nullable BigFraction gap;

  @Option(
      names = "--engine",
      paramLabel = "E",
      description = "native (the default), cp-sat, scip, highs, enumeration or intervals.")
  private Engine engine = Engine.NATIVE;

  @Option(
      names = "--certificate",
      paramLabel = "F",
      description = "Write a proof of both bounds, which `distrep check` verifies.")
  private @Nullable Path certificate;

  @Option(
      names = "--at-least",
      paramLabel = "Q",
      description = "Only decide whether δ* is at least this, which is far cheaper.")
  private @Nullable BigFraction atLeast;

  @Option(
      names = "--at-least-squared",
      paramLabel = "Q",
      description = "The same, given the square.")
  private @Nullable BigFraction atLeastSquared;

  ExactCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Optional<Distance> threshold =
        Values.distance("--at-least", problem.norm, atLeast, atLeastSquared);
    requireUsableOptions(threshold.isPresent());
    Instance instance = problem.read(terminal);
    ExactOutput output = new ExactOutput(terminal, problem, out, instance);
    if (instance.size() < 2) {
      return output.ofNoPair(certificate);
    }
    if (threshold.isPresent()) {
      return output.of(threshold.get(), oracle().atLeast(instance, threshold.get()));
    }
    return output.of(
        certificate == null
            ? oracle().optimum(instance, problem.norm)
            : oracle().certify(instance, problem.norm, certificate),
        engine);
  }

  private void requireUsableOptions(boolean query) {
    out.requireWritable(problem.file);
    if (certificate != null) {
      FileOptions.requireSafeTarget(certificate, problem.file);
    }
    if (certificate != null && query) {
      throw new InputException(
          "--certificate proves the optimum, so it does not go with --at-least");
    }
    if (gap != null && gap.signum() <= 0) {
      throw new InputException("--gap must be positive");
    }
  }

  private Oracle oracle() {
    Oracle oracle = Oracle.standard().withEngine(engine).withProgress(this::showProgress);
    oracle = gap == null ? oracle : oracle.withGap(gap);
    return timeLimit == null
        ? oracle
        : oracle.withTimeLimit(
            Collections.max(List.of(LEAST_TIME, timeLimit.minus(terminal.elapsed()))));
  }

  private void showProgress(Distance lower, Distance upper) {
    Duration now = terminal.elapsed();
    if (!lower.equals(upper) && now.minus(lastProgress).compareTo(PROGRESS_INTERVAL) >= 0) {
      lastProgress = now;
      terminal.warn(
          "%s s: %s ≤ δ* ≤ %s".formatted(now.toSeconds(), lower.decimal(), upper.decimal()));
    }
  }
}
