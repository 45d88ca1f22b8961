package org.distrep.properties.cli.internal.solving;

import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Approximation;
import org.distrep.approx.PolishOptions;
import org.distrep.approx.Separation;
import org.distrep.corpus.Anchors;
import org.distrep.corpus.Answer;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.io.WholeFile;
import org.distrep.exact.Engine;
import org.distrep.exact.LeastMovement;
import org.distrep.exact.Optimum;
import org.distrep.exact.Oracle;
import org.distrep.exact.proof.CheckResult;
import org.distrep.properties.cli.internal.terminal.FileOptions;
import org.distrep.properties.cli.internal.terminal.Terminal;
import org.distrep.properties.cli.internal.terminal.Values;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Asks the oracle for the optimum, or about one distance. */
@Command(
    description =
        "Find the optimum δ*, or proved bounds on it. With --keep, find the least greatest movement from anchors.",
    footer = {
      "  distrep exact boxes.csv --norm l1 --certificate proof.txt",
      "  distrep exact boxes.csv --gap 1e-9 --time-limit 2m",
      "  distrep exact boxes.csv --start my-points.csv --threads 4",
      "  distrep exact boxes.csv --at-least 2.5",
      "  distrep exact boxes.csv --at-least 2.5 --shard 3/8 --certificate part3.gz",
      "  distrep exact nodes.csv --sizes width=w,height=h --keep 1 --certificate proof.txt"
    })
public final class ExactCommand implements Callable<Integer> {
  private static final Duration PROGRESS_INTERVAL = Duration.ofSeconds(2);
  private static final Duration LEAST_TIME = Duration.ofMillis(1);
  private static final int QUICK_STEPS = 30_000;
  private static final int QUICK_STEPS_PER_RECTANGLE = 40;
  private static final int MOST_TO_OUTRUN = 500;
  private static final Duration TIME_TO_OUTRUN = Duration.ofSeconds(5);
  private static final int MOST_THREADS = 256;
  private static final int MOST_SHARDS = 1_024;

  private final Terminal terminal;
  private Duration lastProgress = Duration.ZERO;
  private Supplier<Optional<Distance>> boundOfSolve = Optional::empty;

  @Mixin private final ProblemOptions problem = new ProblemOptions();
  @Mixin private final OutOption out = new OutOption();
  @Mixin private final KeepOptions keep = new KeepOptions();

  @Option(
      names = "--time-limit",
      paramLabel = "T",
      description = "Stop with the bounds so far, as in 500ms, 10s or 2m.")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--gap",
      paramLabel = "Q",
      description =
          "The relative width at which an enclosure is enough, in l2 or on shapes (default 1e-6).")
  private BigFraction gap = BigFraction.of(1, 1_000_000);

  @Option(
      names = "--start",
      paramLabel = "POINTS",
      description = "Start from these points, in any form that `distrep check` reads.")
  private @Nullable String start;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads of a long search (default 2). With 1, runs repeat.")
  private @Nullable Integer threads;

  @Option(
      names = "--engine",
      paramLabel = "E",
      description = "native (the default), cp-sat, scip, highs, enumeration or intervals.")
  private Engine engine = Engine.NATIVE;

  @Option(
      names = "--certificate",
      paramLabel = "F",
      description =
          "Write a proof of both bounds, or with --at-least of the answer no, which `distrep check` verifies. A name that ends in .gz is compressed.")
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

  @Option(
      names = "--shard",
      paramLabel = "I/K",
      description =
          "With --at-least and --certificate, refute the I-th of K shares of the cases. `distrep check` takes all K parts.")
  private @Nullable String shard;

  public ExactCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Optional<Distance> threshold =
        Values.distance("--at-least", problem.norm(), atLeast, atLeastSquared);
    requireUsableOptions(threshold.isPresent());
    long[] job = job();
    Instance instance = problem.read(keep.isGiven(), terminal);
    Optional<Anchors> anchors = keep.anchors(problem.loaded(), problem.norm());
    if (keep.isGiven()) {
      return move(
          anchors
              .filter(any -> threshold.isEmpty())
              .orElseThrow(
                  () ->
                      new InputException(
                          "exact --keep finds the least movement, so it takes a file of points, without --box or --at-least")));
    }
    ExactOutput output = new ExactOutput(terminal, problem, out, instance);
    if (!instance.hasPair()) {
      return output.ofNoPair(certificate);
    }
    List<Point> given = start == null ? List.of() : readStart(start, instance);
    if (threshold.isPresent() && certificate != null) {
      return output.of(
          threshold.get(),
          oracle(given).refute(instance, threshold.get(), (int) job[0], (int) job[1], certificate),
          job[0],
          job[1]);
    }
    if (threshold.isPresent()) {
      return output.of(threshold.get(), oracle(given).atLeast(instance, threshold.get()));
    }
    return optimise(instance, given, output);
  }

  private int optimise(Instance instance, List<Point> given, ExactOutput output) {
    // Here the oracle mostly ends before solve would, and otherwise overtakes it.
    boolean outruns =
        engine == Engine.NATIVE
            && !problem.norm().isSquared()
            && !instance.hasShapes()
            && instance.size() <= MOST_TO_OUTRUN
            && timeLeft().compareTo(TIME_TO_OUTRUN) > 0;
    if (engine == Engine.NATIVE && timeLimit == null && !outruns) {
      // Nothing can improve on an exact optimum, and most inputs give one sooner than solve ends.
      long steps = QUICK_STEPS + (long) QUICK_STEPS_PER_RECTANGLE * instance.size();
      Optimum quick =
          search(oracle(given).withStepLimit(steps).withProgress((lower, upper) -> {}), instance);
      if (quick.status() == Optimum.Status.OPTIMAL) {
        return output.of(quick, quick, engine);
      }
    }
    SolveBaseline baseline = new SolveBaseline(instance, problem.norm());
    boundOfSolve = baseline::upperBound;
    List<Point> best =
        baseline
            .await(outruns ? Duration.ZERO : timeLeft().dividedBy(2))
            .filter(solved -> beats(solved, instance, given))
            .map(Approximation::points)
            .orElse(given);
    Optimum found = search(oracle(best), instance);
    return output.of(baseline.tighten(found, gap), found, engine);
  }

  private int move(Anchors anchors) {
    List<Point> given =
        start == null
            ? List.of()
            : AnswerSource.read(
                start,
                terminal,
                stated -> anchors,
                (same, checked) -> AnswerSource.pointsOf(checked, String.valueOf(start)),
                (in, name) -> problem.readAnswer(in, name, terminal).points());
    if (start != null) {
      anchors
          .fault(given)
          .ifPresent(
              fault -> {
                throw new InputException(start + ": " + fault);
              });
    }
    Separation solved = Separation.of(anchors, PolishOptions.standard());
    boolean better =
        solved.status() == Separation.Status.KEPT
            && (start == null
                || anchors.movementTo(solved.points()).compareTo(anchors.movementTo(given)) < 0);
    Oracle oracle = oracle(better ? solved.points() : given);
    List<LeastMovement> found = new ArrayList<>();
    if (certificate == null) {
      found.add(oracle.leastMovement(anchors));
    } else {
      WholeFile.write(certificate, writer -> found.add(oracle.certify(anchors, writer)));
    }
    problem.moveFrom(anchors);
    return new ExactOutput(terminal, problem, out, anchors.items()).of(anchors, keep, found.get(0));
  }

  private List<Point> readStart(String file, Instance instance) {
    Answer answer =
        AnswerSource.read(
            file,
            terminal,
            instance,
            List.of(Norm.values()),
            result -> {
              if (result instanceof CheckResult.Invalid invalid) {
                throw new InputException(file + ": " + invalid.reason());
              }
              return Answer.of(((CheckResult.Valid) result).points());
            },
            (in, name) -> problem.readAnswer(in, name, terminal));
    Optional<String> fault = Answer.of(answer.points()).fault(instance);
    if (fault.isPresent()) {
      throw new InputException(file + ": " + fault.get());
    }
    return answer.points();
  }

  private boolean beats(Approximation solved, Instance instance, List<Point> given) {
    return ClosestPair.of(instance, given, problem.norm())
        .filter(pair -> pair.reaches(solved.distance().orElseThrow()))
        .isEmpty();
  }

  private Optimum search(Oracle oracle, Instance instance) {
    return certificate == null
        ? oracle.optimum(instance, problem.norm())
        : oracle.certify(instance, problem.norm(), certificate);
  }

  private void requireUsableOptions(boolean query) {
    out.requireWritable(problem.file);
    if (certificate != null) {
      FileOptions.requireSafeTarget(certificate, problem.file);
    }
    if (shard != null && (!query || certificate == null)) {
      throw new InputException(
          "--shard writes one part of a proof, so it needs --at-least and --certificate");
    }
    if (gap.signum() <= 0) {
      throw new InputException("--gap must be positive");
    }
    if (threads != null && (threads < 1 || threads > MOST_THREADS)) {
      throw new InputException("--threads must be from 1 to " + MOST_THREADS);
    }
    if (FileOptions.STANDARD_INPUT.equals(start) && problem.file.equals(start)) {
      throw new InputException("the rectangles and --start cannot both come from standard input");
    }
  }

  private long[] job() {
    long[] job = Values.pair("--shard", Objects.requireNonNullElse(shard, "1/1"), "/");
    if (job[0] < 1 || job[0] > job[1] || job[1] > MOST_SHARDS) {
      throw new InputException("--shard I/K needs 1 ≤ I ≤ K ≤ " + MOST_SHARDS);
    }
    return job;
  }

  private Oracle oracle(List<Point> points) {
    Oracle oracle =
        Oracle.standard()
            .withEngine(engine)
            .withGap(gap)
            .withStart(points)
            .withProgress(this::showProgress);
    oracle = threads == null ? oracle : oracle.withThreads(threads);
    return timeLimit == null ? oracle : oracle.withTimeLimit(timeLeft());
  }

  private Duration timeLeft() {
    return timeLimit == null
        ? ChronoUnit.FOREVER.getDuration()
        : Collections.max(List.of(LEAST_TIME, timeLimit.minus(terminal.elapsed())));
  }

  private void showProgress(Distance lower, Distance ownUpper) {
    Distance upper =
        boundOfSolve.get().filter(bound -> bound.compareTo(ownUpper) < 0).orElse(ownUpper);
    Duration now = terminal.elapsed();
    if (!lower.equals(upper) && now.minus(lastProgress).compareTo(PROGRESS_INTERVAL) >= 0) {
      lastProgress = now;
      terminal.warn(
          "%s s: %s ≤ δ* ≤ %s".formatted(now.toSeconds(), lower.decimal(), upper.decimal()));
    }
  }
}
