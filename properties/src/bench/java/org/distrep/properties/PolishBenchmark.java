package org.distrep.properties;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.distrep.approx.Approximation;
import org.distrep.approx.PolishOptions;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.io.InstanceFiles;
import org.distrep.corpus.io.ReadOptions;
import org.distrep.corpus.json.Json;
import org.distrep.exact.Optimum;
import org.distrep.exact.Oracle;

/** Prints the quality tables of docs/figures.md. Its argument lists the parts to run. */
public final class PolishBenchmark {
  private static final Path DATA = Path.of("../corpus/data/reference");
  private static final Oracle ORACLE = Oracle.standard().withTimeLimit(Duration.ofSeconds(20));

  private PolishBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    for (String part : args[0].split(",")) {
      switch (part) {
        case "optima" -> optima();
        case "states" -> states(PolishOptions.standard());
        case "graphs" -> MovementBenchmark.graphs(Duration.ofSeconds(10));
        case "graphs-solve" -> MovementBenchmark.graphs(Duration.ZERO);
        case "radii" -> radii();
        case "processes" -> ProcessBenchmark.states(DATA);
        case "memory" -> ProcessBenchmark.memory(DATA);
        case "shapes" -> shapes();
        case "states-quick" -> states(PolishOptions.quick());
        case "states-10s" -> states(PolishOptions.standard().withTimeLimit(Duration.ofSeconds(10)));
        default -> throw new IllegalArgumentException("no benchmark is called " + part);
      }
    }
  }

  private static void optima() throws IOException {
    System.out.println(
        "| input | rows closed | exactly optimal | short by, at worst | the paper's points, median |");
    System.out.println("|" + "---|".repeat(5));
    for (String file : List.of("optima.jsonl", "dense.jsonl", "sized-optima.jsonl")) {
      List<Double> polished = new ArrayList<>();
      List<Double> paper = new ArrayList<>();
      int exact = 0;
      for (String line : Files.readAllLines(DATA.resolve(file))) {
        Json row = Json.parse(line);
        Norm norm = row.get("norm").as(Norm::parse);
        Optimum optimum = ORACLE.optimum(row.instance(), norm);
        if (optimum.status() == Optimum.Status.OPTIMAL) {
          Approximation start = Approximation.of(row.instance(), norm);
          Approximation best = start.polished(PolishOptions.standard());
          exact += best.distance().orElseThrow().equals(optimum.upper()) ? 1 : 0;
          polished.add(shortfall(best, optimum.upper().decimal().doubleValue()));
          paper.add(shortfall(start, optimum.upper().decimal().doubleValue()));
        }
      }
      System.out.printf(
          Locale.ROOT,
          "| %s | %d | %d | %.2f%% | %.0f%% |%n",
          file,
          polished.size(),
          exact,
          Collections.max(polished),
          median(paper));
    }
  }

  private static void states(PolishOptions options) throws IOException {
    System.out.println(
        "| norm | short by, median | at worst | the paper's points, median | polish, mean s |");
    System.out.println("|" + "---|".repeat(5));
    for (Norm norm : Norm.values()) {
      long nanos = 0;
      List<Double> polished = new ArrayList<>();
      List<Double> paper = new ArrayList<>();
      for (String line : Files.readAllLines(DATA.resolve("states.csv"))) {
        String[] cells = line.split(",");
        if (cells[1].equals(norm.id())) {
          Approximation start =
              Approximation.of(
                  InstanceFiles.read(DATA.resolve("states/" + cells[0] + ".csv")), norm);
          long before = System.nanoTime();
          polished.add(shortfall(start.polished(options), Double.parseDouble(cells[2])));
          nanos += System.nanoTime() - before;
          paper.add(shortfall(start, Double.parseDouble(cells[2])));
        }
      }
      System.out.printf(
          Locale.ROOT,
          "| %s | %.2f%% | %.2f%% | %.0f%% | %.2f |%n",
          norm.id(),
          median(polished),
          Collections.max(polished),
          median(paper),
          nanos / 1e9 / polished.size());
    }
  }

  private static void radii() throws IOException {
    List<Double> shortfalls = new ArrayList<>();
    for (String line : Files.readAllLines(DATA.resolve("sized-l2.csv")).stream().skip(1).toList()) {
      String[] cells = line.split(",");
      Instance discs =
          InstanceFiles.read(
                  DATA.resolve("sized/" + cells[0] + ".csv"),
                  ReadOptions.detect().withSizes("radius=radius"))
              .instance();
      shortfalls.add(
          shortfall(
              Approximation.of(discs, Norm.L2).polished(PolishOptions.standard()),
              Double.parseDouble(cells[1])));
    }
    System.out.printf(
        Locale.ROOT,
        "with radii: short by %.2f%% in the median, and %.2f%% at worst%n",
        median(shortfalls),
        Collections.max(shortfalls));
  }

  /** Solves each state in its shapes, and then in their boxes. The first round warms up. */
  private static void shapes() throws IOException {
    List<String> lines = Files.readAllLines(DATA.resolve("shapes-l2.csv"));
    for (int round = 0; round < 2; round++) {
      List<Double> shortfalls = new ArrayList<>();
      List<Double> slowdowns = new ArrayList<>();
      for (String line :
          lines.stream()
              .skip(1)
              .filter(row -> !row.startsWith("world"))
              .limit(round == 0 ? 3 : lines.size())
              .toList()) {
        String[] cells = line.split(",");
        Instance map =
            InstanceFiles.read(
                    DATA.resolve("shapes/" + cells[0] + ".geojson"),
                    ReadOptions.detect().withShapes())
                .instance();
        long start = System.nanoTime();
        Approximation found = Approximation.of(map, Norm.L2).polished(PolishOptions.standard());
        long between = System.nanoTime();
        Approximation.of(map.withShapes(List.of()), Norm.L2).polished(PolishOptions.standard());
        shortfalls.add(shortfall(found, Double.parseDouble(cells[1])));
        slowdowns.add((double) (between - start) / (System.nanoTime() - between));
        if (round > 0) {
          System.out.printf(
              Locale.ROOT,
              "| %s | short by %.2f%% | %.2f s | boxes %.2f s |%n",
              cells[0],
              shortfalls.get(shortfalls.size() - 1),
              (between - start) / 1e9,
              (System.nanoTime() - between) / 1e9);
        }
      }
      if (round > 0) {
        System.out.printf(
            Locale.ROOT,
            "short by %.2f%% in the median and %.2f%% at worst, in %.1f and at worst %.1f times the time for boxes%n",
            median(shortfalls),
            Collections.max(shortfalls),
            median(slowdowns),
            Collections.max(slowdowns));
      }
    }
  }

  /** Returns by how many percent a result falls short of the best known. */
  private static double shortfall(Approximation found, double best) {
    return best == 0
        ? 0
        : Math.max(0, 100 * (1 - found.distance().orElseThrow().decimal().doubleValue() / best));
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }
}
