package org.distrep.properties.cli.internal.solving;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Approximation;
import org.distrep.approx.PolishOptions;
import org.distrep.approx.Separation;
import org.distrep.corpus.Anchors;
import org.distrep.corpus.Answer;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.exact.LeastMovement;
import org.distrep.exact.Oracle;
import org.distrep.exact.Reach;
import org.distrep.properties.cli.internal.terminal.Terminal;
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
      "  distrep solve countries.geojson --shapes --out points.geojson",
      "  distrep solve markers.csv --box 40x40 --keep 12",
      "  distrep solve towns.csv --box 60x40 --label 30x8 --keep 1",
      "  distrep solve towns.csv --box 60x40 --sizes text=6x10 --keep 1",
      "  distrep solve nodes.csv --sizes width=w,height=h --keep 1 --within 0,0,800,600",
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
  @Mixin private final KeepOptions keep = new KeepOptions();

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
    Optional<Distance> wanted = keep.distance(problem.norm());
    if (unpolished && (wanted.isPresent() || timeLimit != null)) {
      throw new InputException(
          "--no-polish leaves the paper's points alone, so it does not go with --keep or --time-limit");
    }
    out.requireWritable(problem.file);
    Instance instance = problem.read(keep.isGiven(), terminal);
    Optional<Anchors> anchors = keep.anchors(problem.loaded(), problem.norm());
    if (anchors.isPresent()) {
      Anchors given = anchors.get();
      problem.moveFrom(given);
      return keep(
          new SolveOutput(terminal, problem, out, keep, Optional.empty()),
          given.kept(),
          distance ->
              part(new Anchors(instance, distance, given.along(), given.frame(), given.avoided())),
          points -> given.fault(points).isEmpty());
    }
    Approximation search = Approximation.of(instance, problem.norm());
    SolveOutput output = new SolveOutput(terminal, problem, out, keep, Optional.of(search));
    if (wanted.isEmpty()) {
      return output.of(unpolished ? search : search.polished(polish()));
    }
    return keep(
        output,
        wanted.get(),
        distance -> keep(search, instance, distance),
        points -> Answer.reaching(wanted.get(), points).fault(instance).isEmpty());
  }

  /** Seeks a little more room if the points would fall short as they are written. */
  private int keep(
      SolveOutput output,
      Distance wanted,
      Function<Distance, Kept> search,
      Predicate<List<Point>> keeps) {
    Kept kept = search.apply(wanted);
    if (kept.status != Separation.Status.KEPT || out.keeps(problem, kept.found.points(), keeps)) {
      return output.of(wanted, kept.found, kept.status, kept.status == Separation.Status.KEPT);
    }
    for (BigFraction room : ROOM_FOR_ROUNDING) {
      Kept wider = search.apply(wanted.times(room));
      if (wider.status != Separation.Status.KEPT) {
        break;
      }
      if (out.keeps(problem, wider.found.points(), keeps)) {
        return output.of(wanted, wider.found, wider.status, true);
      }
    }
    return output.of(wanted, kept.found, kept.status, false);
  }

  /** Asks the oracle where the search does not part the items. */
  private Kept part(Anchors anchors) {
    Separation found = Separation.of(anchors, polish());
    Separation.Status status = found.status();
    if (status == Separation.Status.NOT_FOUND) {
      LeastMovement least = Oracle.standard().withStepLimit(ORACLE_STEPS).leastMovement(anchors);
      found = least.upper().isPresent() ? Separation.from(anchors, least.points()) : found;
      status =
          least.status() == LeastMovement.Status.IMPOSSIBLE
              ? Separation.Status.IMPOSSIBLE
              : found.status();
    }
    return new Kept(found, status);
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
