package org.distrep.approx;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;

/** A row of answers that were computed apart from this project. */
record Reference(JsonNode row) {
  static List<Reference> read(String file) {
    try {
      List<JsonNode> rows =
          new ObjectMapper()
              .readerFor(JsonNode.class)
              .<JsonNode>readValues(Path.of("../corpus/data/reference", file).toFile())
              .readAll();
      return rows.stream().map(Reference::new).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Norm norm() {
    return Norm.parse(row.get("norm").asText());
  }

  Instance instance() {
    List<Rectangle> rectangles = new ArrayList<>();
    for (JsonNode r : row.get("rectangles")) {
      rectangles.add(
          new Rectangle(
              Rationals.parse(r.get(0).asText()),
              Rationals.parse(r.get(1).asText()),
              Rationals.parse(r.get(2).asText()),
              Rationals.parse(r.get(3).asText())));
    }
    return Instance.of(rectangles);
  }

  Distance distance(String field) {
    String name = norm().isSquared() ? field + "Squared" : field;
    return new Distance(norm(), Rationals.parse(row.get(name).asText()));
  }
}
