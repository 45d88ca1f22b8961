package org.distrep.properties.cli.internal.auditing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.distrep.corpus.Case;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Norm;
import org.distrep.properties.Audit;
import org.distrep.properties.AuditResult;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.cli.internal.terminal.FileOptions;
import org.distrep.properties.cli.internal.terminal.Terminal;
import org.distrep.properties.cli.internal.terminal.Values;
import org.distrep.properties.inputs.InputFamily;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Tries the claims on a solver. */
@Command(
    description =
        "Try the claims on a solver, on the given instances or on generated ones, and shrink what fails.",
    footer = {
      "  distrep audit",
      "  distrep audit regions.csv --report report",
      "  distrep audit --solver 'python3 my_solver.py' --norm l1 --factor 3 --no-degenerate",
      "  distrep audit --solver 'python3 my_heuristic.py' --factor none --family markers",
      "  distrep audit --solver 'node my_remover.js' --separates --norm linf",
      "  distrep audit --tries 100000 --shard 2/8 --json > shard2.json"
    })
public final class AuditCommand implements Callable<Integer> {
  private static final Pattern INSTANCE_FILE =
      Pattern.compile("[^.].*\\.(csv|tsv|txt|json|geojson)", Pattern.CASE_INSENSITIVE);

  private final Terminal terminal;

  @Parameters(
      paramLabel = "FILE_OR_DIR",
      description = "Instances to audit, in place of generated ones.")
  private List<String> given = List.of();

  @Option(
      names = "--norm",
      paramLabel = "N",
      split = ",",
      order = 10,
      description = "l1, l2 or linf; all three by default, or with --separates the last two.")
  private @Nullable List<Norm> norms;

  @Option(
      names = "--seed",
      paramLabel = "S",
      order = 11,
      description = "The same seed gives the same cases (default 1).")
  private @Nullable Long seed;

  @Option(
      names = "--tries",
      paramLabel = "K",
      order = 12,
      description =
          "How many small instances to generate (default 200). With 0, the stored cases run alone.")
  private @Nullable Integer tries;

  @Option(
      names = "--climb",
      paramLabel = "STEPS",
      order = 13,
      description = "Steps of the search for the worst ratio (default twice the tries).")
  private @Nullable Integer climb;

  @Option(
      names = "--time-limit",
      paramLabel = "T",
      order = 14,
      description = "Stop judging after this long; the rest is undecided.")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--shrink-time",
      paramLabel = "T",
      order = 15,
      description = "The time to shrink each counterexample (default 10s).")
  private @Nullable Duration shrinkTime;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 50,
      description = "All cores by default. The result is the same.")
  private @Nullable Integer threads;

  @Option(
      names = "--shard",
      paramLabel = "I/K",
      order = 51,
      description = "Run the I-th of K parts; `distrep merge` joins their JSON.")
  private @Nullable String shard;

  @Option(
      names = "--counterexamples",
      paramLabel = "DIR",
      order = 71,
      description =
          "Where failures are saved, to be tried first next time (default ./distrep-counterexamples, or counterexamples in the report's folder).")
  private @Nullable Path saved;

  @Option(
      names = "--claims",
      paramLabel = "A,B",
      split = ",",
      order = 9,
      description = "Try only these claims, such as inside,guarantee.")
  private @Nullable List<Claim> claims;

  @Option(
      names = "--accept",
      paramLabel = "DIR",
      order = 72,
      description =
          "Counterexamples that are known. Failures of their kinds do not count while they recur.")
  private @Nullable Path accepted;

  @Option(
      names = "--name",
      paramLabel = "N",
      order = 6,
      description = "What reports and `distrep compare` call the solver.")
  private @Nullable String name;

  @Mixin private final SolverOptions solver = new SolverOptions();
  @Mixin private final InputOptions inputs = new InputOptions();
  @Mixin private final ResultOptions results = new ResultOptions();
  @Mixin private final FileOptions files = new FileOptions();

  public AuditCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    AuditResult result;
    try (Progress progress = new Progress(terminal)) {
      result = solver.audit(audit -> audit.progress(progress), this::configure);
    }
    return results.deliver(result, terminal);
  }

  private void configure(Audit audit) {
    if (given.isEmpty() && files.asksForSizes()) {
      throw new InputException(
          "--sizes says how to read a file; to generate items with sizes, give --family sized");
    }
    if (given.isEmpty() && files.asksForShapes()) {
      throw new InputException(
          "--shapes says how to read a file; to generate shapes, give --family shapes");
    }
    if (!given.isEmpty()) {
      if (inputs.keepsTo(InputFamily.SHAPES)) {
        files.askForShapes();
      }
      List<Case> cases =
          given.stream()
              .flatMap(AuditCommand::filesIn)
              .map(file -> files.read(file, solver.separates(), terminal))
              .toList();
      cases.forEach(this::requireSendable);
      audit.cases(cases);
      if (files.asksForSizes() && files.defaultNorm() == Norm.LINF) {
        audit.norms(Norm.LINF);
      }
    }
    Optional.ofNullable(norms).ifPresent(chosen -> audit.norms(chosen.toArray(Norm[]::new)));
    Optional.ofNullable(claims).ifPresent(chosen -> audit.claims(chosen.toArray(Claim[]::new)));
    Optional.ofNullable(accepted).ifPresent(audit::accept);
    Optional.ofNullable(name).ifPresent(audit::name);
    Optional.ofNullable(seed).ifPresent(audit::seed);
    Optional.ofNullable(tries).ifPresent(audit::tries);
    Optional.ofNullable(climb).ifPresent(audit::climbSteps);
    Optional.ofNullable(timeLimit).ifPresent(audit::timeLimit);
    Optional.ofNullable(shrinkTime).ifPresent(audit::shrinkTime);
    Optional.ofNullable(threads).ifPresent(audit::threads);
    if (shard != null) {
      long[] parts = Values.pair("--shard", shard, "/");
      if (Math.max(parts[0], parts[1]) > Integer.MAX_VALUE) {
        throw new InputException("--shard " + shard + " has too many parts");
      }
      audit.shard((int) parts[0], (int) parts[1]);
    }
    audit.inputs(inputs::narrow);
    Path usual =
        results
            .prepareReport()
            .map(report -> report.resolve("counterexamples"))
            .orElse(Path.of("distrep-counterexamples"));
    audit.savedFailures(saved == null ? usual : saved);
  }

  /**
   * A program that has not asked for sizes or shapes would ignore them, and be convicted for it.
   */
  private void requireSendable(Case one) {
    if (solver.isOurs() || solver.separates()) {
      return;
    }
    if (one.instance().hasSizes() && !inputs.keepsTo(InputFamily.SIZED) && !files.asksForSizes()) {
      throw new InputException(
          one.name() + ": its items have sizes, which a program is sent only with --family sized");
    }
    if (one.instance().hasShapes() && !files.asksForShapes()) {
      throw new InputException(
          one.name() + ": it has shapes, which a program is sent only with --family shapes");
    }
  }

  private static Stream<String> filesIn(String argument) {
    Path path = Path.of(argument);
    if (argument.equals(FileOptions.STANDARD_INPUT) || !Files.isDirectory(path)) {
      return Stream.of(argument);
    }
    try (Stream<Path> all = Files.walk(path.resolve("."))) {
      List<String> found =
          all.filter(
                  file ->
                      Files.isRegularFile(file)
                          && INSTANCE_FILE.matcher(String.valueOf(file.getFileName())).matches())
              .map(file -> path.resolve(path.resolve(".").relativize(file)).toString())
              .sorted()
              .toList();
      if (found.isEmpty()) {
        throw new InputException(
            argument + ": no .csv, .tsv, .txt, .json or .geojson file is in it");
      }
      return found.stream();
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(argument + ": cannot list the folder: " + e.getMessage(), e);
    }
  }
}
