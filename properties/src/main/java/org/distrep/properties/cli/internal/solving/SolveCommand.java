package org.distrep.properties.cli.internal.solving;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Approximation;
import org.distrep.approx.PolishOptions;
import org.distrep.approx.Separation;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rationals;
import org.distrep.exact.Oracle;
import org.distrep.exact.Reach;
import org.distrep.properties.cli.internal.terminal.Terminal;
import org.distrep.properties.cli.internal.terminal.Values;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Approximates the optimum, or keeps a given distance. */
@Command(
    description =
        "Find points by the paper's approximation, move them further apart, and then as near to their centres as that allows.",
    footer = {
      "  distrep solve regions.csv --out points.geojson",
      "  distrep solve markers.csv --box 40x40 --keep 12",
      "  distrep solve towns.csv --box 60x40 --label 30x8 --keep 1",
      "  distrep solve towns.csv --box 60x40 --sizes text=6x10 --keep 1",
      "  distrep solve boxes.json --norm linf --no-polish --json"
    })
public final class SolveCommand implements Callable<Integer> {
  private static final Duration PROGRESS_INTERVAL = Duration.ofSeconds(1);
  // About a second. Steps, unlike time, give the same answer on every run.
  private static final long ORACLE_STEPS = 200_000;

  // Decimals cost about a part in 10¹² of a distance, and more along the short side of a flat
  // label.
  private static final List<BigFraction> ROOM_FOR_ROUNDING =
      List.of(Rationals.parse("1.0000000001"), Rationals.parse("1.000001"));

  private record Kept(Separation found, Separation.Status status) {}

  private final Terminal terminal;
  private Duration lastProgress = Duration.ZERO;

  @Mixin private final ProblemOptions problem = new ProblemOptions();
  @Mixin private final OutOption out = new OutOption();

  @Option(
      names = "--keep",
      paramLabel = "Q",
      description =
          "Ask only for this distance, with as little movement from the centres as can be found.")
  private @Nullable BigFraction keep;

  @Option(names = "--keep-squared", paramLabel = "Q", description = "The same, given the square.")
  private @Nullable BigFraction keepSquared;

  @Option(
      names = "--time-limit",
      paramLabel = "T",
      description = "Search for this long, as in 10s or 2m, and show the progress.")
  private @Nullable Duration timeLimit;

  @Option(names = "--no-polish", description = "Keep the paper's points as they are.")
  private boolean unpolished;

  public SolveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Optional<Distance> wanted = Values.distance("--keep", problem.norm(), keep, keepSquared);
    if (unpolished && (wanted.isPresent() || timeLimit != null)) {
      throw new InputException(
          "--no-polish leaves the paper's points alone, so it does not go with --keep or --time-limit");
    }
    out.requireWritable(problem.file);
    Instance instance = problem.read(terminal);
    Approximation search = Approximation.of(instance, problem.norm());
    SolveOutput output = new SolveOutput(terminal, problem, out, search);
    if (wanted.isEmpty()) {
      return output.of(unpolished ? search : search.polished(polish()));
    }
    Kept kept = keep(search, instance, wanted.get());
    if (kept.status != Separation.Status.KEPT
        || out.keeps(problem, kept.found.points(), wanted.get())) {
      return output.of(
          wanted.get(), kept.found, kept.status, kept.status == Separation.Status.KEPT);
    }
    for (BigFraction room : ROOM_FOR_ROUNDING) {
      Kept wider = keep(search, instance, wanted.get().times(room));
      if (wider.status != Separation.Status.KEPT) {
        break;
      }
      if (out.keeps(problem, wider.found.points(), wanted.get())) {
        return output.of(wanted.get(), wider.found, wider.status, true);
      }
    }
    return output.of(wanted.get(), kept.found, kept.status, false);
  }

  /** Asks the oracle where the search does not settle it. */
  private Kept keep(Approximation search, Instance instance, Distance wanted) {
    Separation found = search.keeping(wanted, polish());
    if (found.status() != Separation.Status.NOT_FOUND) {
      return new Kept(found, found.status());
    }
    Reach reach = Oracle.standard().withStepLimit(ORACLE_STEPS).atLeast(instance, wanted);
    if (reach instanceof Reach.Yes yes) {
      return new Kept(Separation.from(instance, yes.points(), wanted), Separation.Status.KEPT);
    }
    return new Kept(
        found, reach instanceof Reach.No ? Separation.Status.IMPOSSIBLE : found.status());
  }

  private PolishOptions polish() {
    return timeLimit == null
        ? PolishOptions.standard()
        : PolishOptions.standard()
            .withTimeLimit(
                Collections.max(List.of(Duration.ZERO, timeLimit.minus(terminal.elapsed()))))
            .withProgress(this::showProgress);
  }

  private void showProgress(Distance best) {
    Duration now = terminal.elapsed();
    if (now.minus(lastProgress).compareTo(PROGRESS_INTERVAL) >= 0) {
      lastProgress = now;
      terminal.warn("%s s: distance %s".formatted(now.toSeconds(), best.decimal()));
    }
  }
}
