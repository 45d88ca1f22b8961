package org.distrep.properties;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.distrep.approx.Approximation;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.io.InstanceFiles;
import org.distrep.exact.Optimum;
import org.distrep.exact.Oracle;

/** Prints the quality table of docs/solver.md: how far the solver's distance is from δ*. */
public final class PolishBenchmark {
  private static final Path DATA = Path.of("../corpus/data");
  private static final Oracle ORACLE = Oracle.standard().withTimeLimit(Duration.ofSeconds(20));

  private record Problem(Instance instance, Norm norm) {}

  private PolishBenchmark() {}

  public static void main(String[] args) throws IOException {
    System.out.println(
        "| input | cases | left open | δ\\*/distance, unpolished: median | worst"
            + " | polished: median | worst | upperBound/δ\\*: median | worst |");
    System.out.println("|" + "---|".repeat(9));
    for (String file : List.of("optima.jsonl", "dense.jsonl")) {
      report(file, rows(DATA.resolve("reference").resolve(file)));
    }
    try (Stream<Path> maps = Files.list(DATA.resolve("maps"))) {
      for (Path map :
          maps.filter(f -> f.toString().matches(".*\\.(csv|geojson)")).sorted().toList()) {
        Instance instance = InstanceFiles.read(map);
        report(
            map.getFileName().toString(),
            Stream.of(Norm.values()).map(norm -> new Problem(instance, norm)).toList());
      }
    }
  }

  /** In L2, δ* is taken as the upper end of the oracle's enclosure. */
  private static void report(String name, List<Problem> problems) {
    List<Double> unpolished = new ArrayList<>();
    List<Double> polished = new ArrayList<>();
    List<Double> bounds = new ArrayList<>();
    int open = 0;
    for (Problem problem : problems) {
      Optimum optimum = ORACLE.optimum(problem.instance, problem.norm);
      if (optimum.status() == Optimum.Status.BOUNDED) {
        open++;
      } else if (!optimum.upper().isZero()) {
        Approximation found = Approximation.of(problem.instance, problem.norm);
        unpolished.add(1 / share(found.distance(), optimum));
        polished.add(1 / share(found.polished().distance(), optimum));
        bounds.add(share(found.upperBound(), optimum));
      }
    }
    System.out.printf(
        "| %s | %d | %d | %s | %s | %s |%n",
        name, polished.size(), open, spread(unpolished), spread(polished), spread(bounds));
  }

  private static double share(Optional<Distance> distance, Optimum optimum) {
    return Math.sqrt(
        distance.orElseThrow().squared().divide(optimum.upper().squared()).doubleValue());
  }

  private static String spread(List<Double> ratios) {
    if (ratios.isEmpty()) {
      return "- | -";
    }
    Collections.sort(ratios);
    return String.format(
        Locale.ROOT, "%.3f | %.3f", ratios.get(ratios.size() / 2), Collections.max(ratios));
  }

  private static List<Problem> rows(Path file) throws IOException {
    List<Problem> problems = new ArrayList<>();
    ObjectMapper json = new ObjectMapper();
    for (String line : Files.readAllLines(file)) {
      JsonNode row = json.readTree(line);
      List<Rectangle> rectangles =
          row.get("rectangles").valueStream().map(PolishBenchmark::rectangle).toList();
      problems.add(new Problem(Instance.of(rectangles), Norm.parse(row.get("norm").asText())));
    }
    return problems;
  }

  private static Rectangle rectangle(JsonNode edges) {
    return Rectangle.of(
        edges.get(0).asLong(), edges.get(1).asLong(), edges.get(2).asLong(), edges.get(3).asLong());
  }
}
