package org.distrep.exact;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.exact.proof.CertificateChecker;
import org.distrep.exact.proof.CheckResult;

/** Measures the figures of docs/figures.md, and fails if any answer or certificate is wrong. */
final class OracleBenchmark {
  private static final int RATE_INSTANCES = 20_000;

  private final Path certificate;

  private OracleBenchmark(Path certificate) {
    this.certificate = certificate;
  }

  /**
   * Takes the parts to run, the seconds for each hard input, the states, the numbers of points in a
   * square, and the jar of another build or "none". Lists are separated by commas.
   */
  public static void main(String[] arguments) throws IOException {
    Path certificate = Files.createTempFile("distrep", ".cert");
    certificate.toFile().deleteOnExit();
    OracleBenchmark benchmark = new OracleBenchmark(certificate);
    Duration limit = Duration.ofSeconds(Long.parseLong(arguments[1]));
    List<String> states =
        arguments[2].equals("all") ? Reference.states() : List.of(arguments[2].split(","));
    Optional<OtherBuild> other =
        arguments[4].equals("none")
            ? Optional.empty()
            : Optional.of(new OtherBuild(Path.of(arguments[4]), certificate));
    HardMaps hard = new HardMaps(certificate, limit);
    for (String part : arguments[0].split(",")) {
      switch (part) {
        case "answers" -> benchmark.answers();
        case "rate" -> rate();
        case "maps" -> benchmark.maps();
        case "limit" -> benchmark.limit();
        case "states" -> hard.states(states);
        case "polygons" -> hard.polygons(states, other);
        case "squares" -> hard.squares(List.of(arguments[3].split(",")));
        case "shards" -> hard.shards(List.of(arguments[3].split(",")));
        case "radii" -> hard.sized(Norm.L2);
        case "labels" -> hard.sized(Norm.LINF);
        case "shapes" -> hard.shapes(states);
        case "detail" -> hard.detail();
        case "consecutive" -> hard.consecutiveSquares();
        case "dense" -> new DenseRace(limit).run();
        default -> throw new IllegalArgumentException("no part is called " + part);
      }
    }
  }

  private void answers() {
    Oracle fine = Oracle.standard().withGap(Rationals.parse("1e-9"));
    answers("optima.jsonl", Oracle.standard(), Reference.optima());
    answers("sized-optima.jsonl", Oracle.standard(), Reference.sizedOptima());
    answers("shapes-optima.jsonl", Oracle.standard(), Reference.shapeOptima());
    answers("square-packings.csv", Oracle.standard(), Reference.squarePackings());
    answers(
        "square-packings.csv, n ≤ 5, gap 1e-9",
        fine,
        Reference.squarePackings().stream().filter(row -> row.instance().size() <= 5).toList());
  }

  private void answers(String name, Oracle oracle, List<Reference.Row> rows) {
    long start = System.nanoTime();
    for (Reference.Row row : rows) {
      Optimum optimum = oracle.certify(row.instance(), row.norm(), certificate);
      check(row.instance(), optimum, certificate);
      if (optimum.status() == Optimum.Status.BOUNDED || !Reference.encloses(optimum, row.note())) {
        throw new AssertionError(row + " gave " + optimum);
      }
    }
    print("%s: %d rows right, certified and checked in %.1f s", name, rows.size(), since(start));
  }

  private static void rate() {
    Random random = new Random(1);
    List<Instance> instances =
        Stream.generate(() -> boxes(random, 5, 1000, 1000)).limit(2 * RATE_INSTANCES).toList();
    for (Norm norm : Norm.values()) {
      instances.subList(0, RATE_INSTANCES).forEach(i -> Oracle.standard().optimum(i, norm));
      double start = processorSeconds();
      instances.stream().skip(RATE_INSTANCES).forEach(i -> Oracle.standard().optimum(i, norm));
      print(
          "%s: %,.0f optima a second at n = 5",
          norm.id(), RATE_INSTANCES / (processorSeconds() - start));
    }
  }

  /** Returns boxes between two random corners, each moved by a random offset if there is room. */
  private static Instance boxes(Random random, int count, int side, int extent) {
    List<Rectangle> boxes = new ArrayList<>();
    while (boxes.size() < count) {
      int[] x = random.ints(2, 0, side + 1).sorted().toArray();
      int[] y = random.ints(2, 0, side + 1).sorted().toArray();
      int left = random.nextInt(extent - side + 1);
      int bottom = random.nextInt(extent - side + 1);
      boxes.add(Rectangle.of(left + x[0], bottom + y[0], left + x[1], bottom + y[1]));
    }
    return Instance.of(boxes);
  }

  private void maps() throws IOException {
    printHeader();
    for (String name : Reference.MAPS) {
      for (Norm norm : Norm.values()) {
        certify(name, Oracle.standard(), Reference.map(name), norm);
      }
    }
    Instance large = boxes(new Random(1), 100_000, 10_000, 1_000_000);
    for (Norm norm : Norm.values()) {
      certify("random boxes", Oracle.standard(), large, norm);
    }
  }

  private void limit() throws IOException {
    printHeader();
    Oracle oracle = Oracle.standard().withTimeLimit(Duration.ofSeconds(5));
    for (int count : List.of(30, 100_000)) {
      for (Norm norm : Norm.values()) {
        certify("unit squares, 5 s limit", oracle, Reference.squares(count), norm);
      }
    }
  }

  private static void printHeader() {
    print("%n| input | n | norm | status | lower | upper | core | solve, s | check, s | kB |");
    print("|---|--:|---|---|--:|--:|--:|--:|--:|--:|");
  }

  private void certify(String name, Oracle oracle, Instance instance, Norm norm)
      throws IOException {
    long start = System.nanoTime();
    Optimum optimum = oracle.certify(instance, norm, certificate);
    double solving = since(start);
    check(instance, optimum, certificate);
    print(
        "| %s | %,d | %s | %s | %s | %s | %,d | %.2f | %.2f | %,d |",
        name,
        instance.size(),
        norm.id(),
        optimum.status().name().toLowerCase(Locale.ROOT),
        optimum.lower().decimal(),
        optimum.upper().decimal(),
        optimum.core().size(),
        solving,
        since(start) - solving,
        (Files.size(certificate) + 999) / 1000);
  }

  static void check(Instance instance, Optimum optimum, Path certificate) {
    CheckResult result = CertificateChecker.check(instance, certificate);
    if (!result.equals(new CheckResult.Valid(optimum.lower(), optimum.upper(), optimum.points()))) {
      throw new AssertionError(instance + " gave " + result);
    }
  }

  /** Returns the time of the calling thread, which other programs do not skew. */
  static double processorSeconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }

  static double since(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
