package org.distrep.exact;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.io.InstanceFiles;

/** The data that comes with the corpus: answers computed apart from this project, and real maps. */
final class Reference {
  static final List<String> MAPS =
      List.of("new-england", "south-america", "us-states", "world-countries", "us-counties");

  private static final Path DATA = Path.of("..", "corpus", "data");

  /** A row of a file, with its optimum or its family as the note. */
  record Row(Norm norm, Instance instance, String note) {}

  private Reference() {}

  static List<Row> optima() {
    return jsonRows("optima.jsonl", "optimum");
  }

  static List<Row> dense() {
    return jsonRows("dense.jsonl", "family");
  }

  /** The note is the optimum to twenty decimals. */
  static List<Row> squarePackings() {
    return lines("square-packings.csv").stream()
        .skip(1)
        .map(line -> line.split(","))
        .map(cells -> new Row(Norm.parse(cells[0]), squares(Integer.parseInt(cells[1])), cells[3]))
        .toList();
  }

  static Instance squares(int count) {
    return Instance.of(Collections.nCopies(count, Rectangle.of(0, 0, 1, 1)));
  }

  static Instance map(String name) {
    return InstanceFiles.read(DATA.resolve("maps").resolve(name + ".csv"));
  }

  /** Returns the counties of a US state, as named in {@link #states}. */
  static Instance state(String name) {
    return InstanceFiles.read(stateFile(name));
  }

  static Path stateFile(String name) {
    return DATA.resolve("reference").resolve("states").resolve(name + ".csv");
  }

  static List<String> states() {
    return lines("states.csv").stream()
        .skip(1)
        .map(line -> line.split(",", -1)[0])
        .distinct()
        .toList();
  }

  /** Returns a distance that valid points are known to reach in a state. */
  static Distance reached(String state, Norm norm) {
    String row =
        lines("states.csv").stream()
            .filter(line -> line.startsWith(state + "," + norm.id() + ","))
            .findAny()
            .orElseThrow();
    return Distance.ofLength(norm, Rationals.parse(row.split(",", -1)[2]));
  }

  /** Tells whether the bounds hold a length that is given to twenty decimals or exactly. */
  static boolean encloses(Optimum optimum, String length) {
    Norm norm = optimum.lower().norm();
    BigFraction value = Rationals.parse(length);
    BigFraction rounding = length.contains(".") ? Rationals.parse("1e-20") : BigFraction.ZERO;
    return optimum.lower().compareTo(Distance.ofLength(norm, value.add(rounding))) <= 0
        && optimum.upper().compareTo(Distance.ofLength(norm, value.subtract(rounding))) >= 0;
  }

  private static List<Row> jsonRows(String file, String note) {
    List<Row> rows = new ArrayList<>();
    ObjectMapper mapper = new ObjectMapper();
    for (String line : lines(file)) {
      try {
        JsonNode row = mapper.readTree(line);
        List<Rectangle> rectangles = new ArrayList<>();
        for (long[] r : mapper.treeToValue(row.get("rectangles"), long[][].class)) {
          rectangles.add(Rectangle.of(r[0], r[1], r[2], r[3]));
        }
        Norm norm = Norm.parse(row.get("norm").asText());
        rows.add(new Row(norm, Instance.of(rectangles), row.get(note).asText()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return rows;
  }

  private static List<String> lines(String file) {
    try {
      return Files.readAllLines(DATA.resolve("reference").resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
