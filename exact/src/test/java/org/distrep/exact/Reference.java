package org.distrep.exact;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;
import org.distrep.corpus.io.InstanceFiles;
import org.distrep.corpus.io.ReadOptions;
import org.distrep.corpus.io.SourceFile;
import org.distrep.corpus.json.Json;

/** The data that comes with the corpus: answers computed apart from this project, and real maps. */
public final class Reference {
  static final List<String> MAPS =
      List.of("new-england", "south-america", "us-states", "world-countries", "us-counties");

  /**
   * The least side of a square that holds squares of the sides 1 to n, from n = 2 on: OEIS A005842.
   */
  static final List<Integer> SIDES_FOR_CONSECUTIVE_SQUARES =
      List.of(3, 5, 7, 9, 11, 13, 15, 18, 21, 24, 27);

  private static final Path DATA = Path.of("..", "corpus", "data");

  /** A row of a file, with its optimum or its family as the note. */
  record Row(Norm norm, Instance instance, String note) {}

  private Reference() {}

  static List<Row> optima() {
    return jsonRows("optima.jsonl", "optimum");
  }

  static List<Row> sizedOptima() {
    return jsonRows("sized-optima.jsonl", "optimum");
  }

  /** The shapes are read from well-known text, as a user's would be. */
  static List<Row> shapeOptima() {
    return lines("shapes-optima.jsonl").stream()
        .map(Json::parse)
        .map(
            row ->
                new Row(
                    row.get("norm").as(Norm::parse),
                    shapes(
                        row.get("shapes").elements().stream()
                            .map(Json::text)
                            .toArray(String[]::new)),
                    row.get("optimum").text()))
        .toList();
  }

  public static Instance shapes(String... texts) {
    String table = Stream.of(texts).collect(Collectors.joining("\"\n\"", "wkt\n\"", "\"\n"));
    return SourceFile.read(
            new ByteArrayInputStream(table.getBytes(StandardCharsets.UTF_8)),
            "shapes.csv",
            ReadOptions.detect().withShapes())
        .stored()
        .instance();
  }

  /** Returns the counties of a state, or the world's countries, as polygons. */
  static Instance shapedMap(String name) {
    return InstanceFiles.read(
            DATA.resolve("reference/shapes/" + name + ".geojson"),
            ReadOptions.detect().withShapes())
        .instance();
  }

  /** Returns for each state a distance that valid points reach with its radii. */
  static Map<String, BigFraction> reachedWithRadii() {
    return reachedIn("sized-l2.csv");
  }

  /** The same for each map of shapes. */
  static Map<String, BigFraction> reachedInShapes() {
    return reachedIn("shapes-l2.csv");
  }

  private static Map<String, BigFraction> reachedIn(String file) {
    Map<String, BigFraction> reached = new TreeMap<>();
    lines(file).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .forEach(cells -> reached.put(cells[0], Rationals.parse(cells[1])));
    return reached;
  }

  /** Returns a state's counties as discs in L2, and else as labels. */
  static Instance sizedState(String name, Norm norm) {
    return InstanceFiles.read(
            DATA.resolve("reference/sized/" + name + ".csv"),
            ReadOptions.detect()
                .withSizes(norm == Norm.L2 ? "radius=radius" : "width=label_w,height=label_h"))
        .instance();
  }

  /**
   * Returns squares of the sides 1 to n, each kept wholly within a square. They fit if δ* ≥ 1 in
   * L∞.
   */
  static Instance consecutiveSquares(int n, int side) {
    List<Size> sizes = IntStream.rangeClosed(1, n).mapToObj(k -> Size.parse("" + k)).toList();
    return Instance.of(
            sizes.stream()
                .map(size -> size.width().divide(2))
                .map(
                    half ->
                        new Rectangle(half, half, half.negate().add(side), half.negate().add(side)))
                .toList())
        .withSizes(sizes);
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
        List<Size> sizes = new ArrayList<>();
        row.path("sizes").forEach(size -> sizes.add(Size.parse(size.get(0) + "x" + size.get(1))));
        Norm norm = Norm.parse(row.get("norm").asText());
        rows.add(new Row(norm, Instance.of(rectangles).withSizes(sizes), row.get(note).asText()));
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
