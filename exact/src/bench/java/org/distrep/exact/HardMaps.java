package org.distrep.exact;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Approximation;
import org.distrep.approx.PolishOptions;
import org.distrep.corpus.Case;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Shape;
import org.distrep.corpus.family.Family;
import org.distrep.exact.proof.CertificateChecker;
import org.distrep.exact.proof.CheckResult;

/** Times the oracle on inputs that no small core decides, and checks every certificate. */
final class HardMaps {
  private static final int SHARDS = 8;

  private final Path certificate;
  private final Duration limit;
  private final Oracle oracle;

  /** A certified run, with the wall time of finding and writing, and that of checking. */
  private record Outcome(Optimum optimum, double seconds, double checking, long bytes) {
    boolean closed() {
      return optimum.status() != Optimum.Status.BOUNDED;
    }

    double gap() {
      return optimum.upper().decimal().doubleValue() / optimum.lower().decimal().doubleValue() - 1;
    }

    @Override
    public String toString() {
      String gapText = closed() ? "closed" : String.format(Locale.ROOT, "%.3f%%", 100 * gap());
      return String.format(
          Locale.ROOT,
          "%s | %s | %d | %.2f | %.2f | %.1f",
          optimum.lower().decimal(),
          gapText,
          optimum.core().size(),
          seconds,
          checking,
          bytes / 1e6);
    }
  }

  HardMaps(Path certificate, Duration limit) {
    this.certificate = certificate;
    this.limit = limit;
    oracle = Oracle.standard().withTimeLimit(limit);
  }

  /** Runs some states in L2. */
  void states(List<String> names) throws IOException {
    run(Reference.state("idaho"), Norm.L2);
    printHeader("state | n");
    List<Outcome> outcomes = new ArrayList<>();
    for (String name : names) {
      outcomes.add(runState(name, Norm.L2));
      OracleBenchmark.print(
          "| %s | %d | %s |",
          name, Reference.state(name).size(), outcomes.get(outcomes.size() - 1));
    }
    OracleBenchmark.print(
        "%d of %d closed; median %.2f s; greatest gap %.2f%%",
        outcomes.stream().filter(Outcome::closed).count(),
        names.size(),
        outcomes.stream().map(Outcome::seconds).sorted().toList().get(names.size() / 2),
        100 * outcomes.stream().mapToDouble(Outcome::gap).max().orElseThrow());
  }

  /** Runs some states in L1 and L∞, beside the CP-SAT engine and another build, if one is given. */
  void polygons(List<String> names, Optional<OtherBuild> other) throws IOException {
    run(Reference.state("michigan"), Norm.L1);
    other.ifPresent(build -> build.seconds("michigan", Norm.L1, limit));
    cpSat(Reference.state("nevada"), run(Reference.state("nevada"), Norm.L1));
    printHeader("state | norm | CP-SAT, s | other build, s");
    for (Norm norm : List.of(Norm.L1, Norm.LINF)) {
      for (String name : names) {
        Outcome own = runState(name, norm);

        OracleBenchmark.print(
            "| %s | %s | %s | %s | %s |",
            name,
            norm.id(),
            cpSat(Reference.state(name), own),
            other.map(build -> build.seconds(name, norm, limit)).orElse(""),
            own);
      }
    }
  }

  /** Runs the states with radii in L2, and with labels in L∞ beside the CP-SAT engine. */
  void sized(Norm norm) throws IOException {
    run(Reference.sizedState("idaho", norm), norm);
    printHeader("state | n | CP-SAT, s");
    for (Map.Entry<String, BigFraction> state : Reference.reachedWithRadii().entrySet()) {
      Instance instance = Reference.sizedState(state.getKey(), norm);
      Outcome own = run(instance, norm);
      if (norm == Norm.L2) {
        requireAbove(own, state);
      }
      OracleBenchmark.print(
          "| %s | %d | %s | %s |",
          state.getKey(), instance.size(), norm == Norm.L2 ? "" : cpSat(instance, own), own);
    }
  }

  /** Runs the polygons of some states in L2, and then those of the world. */
  void shapes(List<String> names) throws IOException {
    run(Reference.shapedMap("idaho"), Norm.L2);
    printHeader("map | n");
    for (Map.Entry<String, BigFraction> map : Reference.reachedInShapes().entrySet()) {
      if (names.contains(map.getKey()) || !Reference.states().contains(map.getKey())) {
        Instance instance = Reference.shapedMap(map.getKey());
        Outcome own = run(instance, Norm.L2);
        requireAbove(own, map);
        OracleBenchmark.print("| %s | %d | %s |", map.getKey(), instance.size(), own);
      }
    }
  }

  /** Times the oracle and the solver on maps as they are, and with ten vertices for each. */
  void detail() throws IOException {
    run(Reference.shapedMap("idaho"), Norm.L2);
    OracleBenchmark.print("%n| map | vertices | exact, s | solve, s |");
    for (String name :
        List.of(
            "arizona",
            "louisiana",
            "maryland",
            "nevada",
            "south-dakota",
            "washington",
            "world-countries")) {
      Instance plain = Reference.shapedMap(name);
      for (Instance map :
          List.of(
              plain, plain.withShapes(plain.shapes().stream().map(HardMaps::wrinkled).toList()))) {
        Outcome exact = run(map, Norm.L2);
        long start = System.nanoTime();
        Approximation.of(map, Norm.L2).polished(PolishOptions.standard());
        OracleBenchmark.print(
            "| %s | %,d | %.2f%s | %.2f |",
            name,
            map.shapes().stream()
                .flatMap(shape -> shape.rings().stream())
                .mapToInt(List::size)
                .sum(),
            exact.seconds,
            exact.closed() ? "" : ", open",
            OracleBenchmark.since(start));
      }
    }
  }

  /** Puts nine vertices beside each edge, up to 3% of its length off it. */
  private static Shape wrinkled(Shape shape) {
    Random random = new Random(1);
    UnaryOperator<List<Point>> wrinkle =
        ring -> {
          List<Point> fine = new ArrayList<>();
          for (int k = 0; k < 10 * (ring.size() - 1); k++) {
            BigFraction x = ring.get(k / 10).x().toFraction();
            BigFraction y = ring.get(k / 10).y().toFraction();
            BigFraction dx = ring.get(k / 10 + 1).x().toFraction().subtract(x);
            BigFraction dy = ring.get(k / 10 + 1).y().toFraction().subtract(y);
            BigFraction along = BigFraction.of(k % 10, 10);
            BigFraction aside = BigFraction.of(k % 10 == 0 ? 0 : random.nextInt(-3, 4), 100);
            fine.add(
                Point.of(
                    x.add(dx.multiply(along)).subtract(dy.multiply(aside)),
                    y.add(dy.multiply(along)).add(dx.multiply(aside))));
          }
          return fine;
        };
    return Shape.of(List.of(shape.rings().stream().map(wrinkle).toList()), List.of());
  }

  /** The reference was measured in doubles, and rounded to seven places. */
  private static void requireAbove(Outcome own, Map.Entry<String, BigFraction> reached) {
    if (own.optimum
            .upper()
            .compareTo(
                Distance.ofLength(Norm.L2, reached.getValue().subtract(Rationals.parse("1e-7"))))
        < 0) {
      throw new AssertionError(reached.getKey() + " has points that beat " + own.optimum.upper());
    }
  }

  /**
   * Refutes a distance just above the best known in one job, and then in eight, one after another.
   */
  void shards(List<String> counts) throws IOException {
    OracleBenchmark.print("%n| input | one job, s | eight together | the longest | check, s |");
    shards(
        "warming up", Reference.squares(19), Distance.ofLength(Norm.L2, Rationals.parse("0.29")));
    for (String count : counts) {
      Case square = Family.SQUARE.build(Map.of("n", count), 0);
      shards(
          count + " in a square",
          square.instance(),
          square.knownIn(Norm.L2).orElseThrow().lower().times(Rationals.parse("1.000001")));
    }
    shards(
        "alabama, l1",
        Reference.state("alabama"),
        Reference.reached("alabama", Norm.L1).times(Rationals.parse("1.000001")));
    shards(
        "alabama, l2, 3% above",
        Reference.state("alabama"),
        Reference.reached("alabama", Norm.L2).times(Rationals.parse("1.03")));
  }

  private void shards(String name, Instance instance, Distance distance) throws IOException {
    double alone = refute(instance, distance, 1, 1, certificate);
    List<Path> parts =
        IntStream.rangeClosed(1, SHARDS).mapToObj(job -> Path.of(certificate + "." + job)).toList();
    double[] seconds =
        IntStream.range(0, SHARDS)
            .mapToDouble(k -> refute(instance, distance, k + 1, SHARDS, parts.get(k)))
            .toArray();
    long start = System.nanoTime();
    CheckResult result = CertificateChecker.check(instance, parts, List.of(distance.norm()));
    if (!(result instanceof CheckResult.Valid valid) || valid.upper().compareTo(distance) >= 0) {
      throw new AssertionError(name + " gave " + result);
    }
    OracleBenchmark.print(
        "| %s | %.2f | %.2f× | %.2f× | %.2f |",
        name,
        alone,
        Arrays.stream(seconds).sum() / alone,
        Arrays.stream(seconds).max().orElseThrow() / alone,
        OracleBenchmark.since(start));
    for (Path part : parts) {
      Files.delete(part);
    }
  }

  private static double refute(Instance instance, Distance distance, int job, int jobs, Path file) {
    long start = System.nanoTime();
    Part part = Oracle.standard().refute(instance, distance, job, jobs, file);
    if (part.status() != Part.Status.REFUTED) {
      throw new AssertionError("job " + job + " gave " + part);
    }
    return OracleBenchmark.since(start);
  }

  /**
   * Packs squares of the sides 1 to n, and certifies that they do not fit in a square one less
   * wide.
   */
  void consecutiveSquares() throws IOException {
    Distance one = new Distance(Norm.LINF, BigFraction.ONE);
    for (int n = 2; n <= 12; n++) {
      int side = Reference.SIDES_FOR_CONSECUTIVE_SQUARES.get(n - 2);
      long start = System.nanoTime();
      boolean fits =
          oracle.atLeast(Reference.consecutiveSquares(n, side), one) instanceof Reach.Yes;
      double fitting = OracleBenchmark.since(start);
      Outcome less = run(Reference.consecutiveSquares(n, side - 1), Norm.LINF);
      if (!fits || less.optimum.upper().compareTo(one) >= 0) {
        throw new AssertionError(n + " squares: " + fits + ", " + less.optimum);
      }
      OracleBenchmark.print(
          "%d squares fit in %d, in %.2f s; in one less at most %s of their size, in %.2f s",
          n, side, fitting, less.optimum.upper(), less.seconds);
    }
  }

  /**
   * Returns the time in which the CP-SAT engine closes an input, if that is within a quarter of the
   * limit.
   */
  private String cpSat(Instance instance, Outcome own) {
    long start = System.nanoTime();
    Optimum peer =
        oracle
            .withEngine(Engine.CP_SAT)
            .withTimeLimit(limit.dividedBy(4))
            .optimum(instance, own.optimum.lower().norm());
    if (peer.lower().compareTo(own.optimum.upper()) > 0
        || peer.upper().compareTo(own.optimum.lower()) < 0) {
      throw new AssertionError("CP-SAT finds " + peer);
    }
    return peer.status() == Optimum.Status.OPTIMAL
        ? String.format(Locale.ROOT, "%.2f", OracleBenchmark.since(start))
        : "open";
  }

  /** Spreads so many points in the unit square, in L2. The certificates are compressed. */
  void squares(List<String> counts) throws IOException {
    run(Reference.squares(12), Norm.L2);
    printHeader("n");
    Path compressed = Path.of(certificate + ".gz");
    compressed.toFile().deleteOnExit();
    HardMaps compressing = new HardMaps(compressed, limit);
    for (String count : counts) {
      OracleBenchmark.print(
          "| %s | %s |",
          count, compressing.run(Reference.squares(Integer.parseInt(count)), Norm.L2));
    }
  }

  private static void printHeader(String columns) {
    OracleBenchmark.print("%n| %s | lower | gap | core | solve, s | check, s | MB |", columns);
  }

  private Outcome runState(String name, Norm norm) throws IOException {
    Outcome outcome = run(Reference.state(name), norm);
    if (outcome.optimum.upper().compareTo(Reference.reached(name, norm)) < 0) {
      throw new AssertionError(name + " has points that beat " + outcome.optimum.upper());
    }
    return outcome;
  }

  private Outcome run(Instance instance, Norm norm) throws IOException {
    long start = System.nanoTime();
    Optimum optimum = oracle.certify(instance, norm, certificate);
    double solving = OracleBenchmark.since(start);
    OracleBenchmark.check(instance, optimum, certificate);
    return new Outcome(
        optimum, solving, OracleBenchmark.since(start) - solving, Files.size(certificate));
  }
}
