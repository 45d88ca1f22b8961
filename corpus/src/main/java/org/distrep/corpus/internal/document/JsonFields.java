package org.distrep.corpus.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.distrep.corpus.InputException;
import org.distrep.corpus.internal.column.OtherColumns;
import org.distrep.corpus.internal.entry.Fields;
import org.distrep.corpus.internal.text.Cells;
import org.distrep.corpus.json.Json;

/**
 * The values in a JSON object or array, as a row: {@code {"a": {"b": [1]}}} has the column {@code
 * a.b.0}.
 */
record JsonFields(List<String> headings, List<Json> values, String name) implements Fields {
  // Longer arrays are outlines or masks, not coordinates.
  private static final int LONGEST_ARRAY = 6;

  static JsonFields of(Map<String, Json> fields, String fallbackName) {
    List<String> headings = new ArrayList<>();
    List<Json> values = new ArrayList<>();
    fields.forEach((key, value) -> flatten(key, value, headings, values));
    List<String> keys = headings.stream().map(OtherColumns::key).toList();
    String name =
        OtherColumns.NAMES.stream()
            .map(keys::indexOf)
            .filter(i -> i >= 0 && !values.get(i).isNull())
            .findFirst()
            .map(i -> values.get(i).text())
            .orElse(fallbackName);
    return new JsonFields(headings, values, name);
  }

  /** Returns an array's elements under the given headings. */
  static JsonFields of(List<String> headings, Json array, String name) {
    return new JsonFields(headings, array.elements(), name);
  }

  JsonFields namedBy(int column) {
    return column < 0 ? this : new JsonFields(headings, values, text(column));
  }

  String text(int column) {
    return values.get(column).isNull() ? "" : values.get(column).text();
  }

  List<Integer> numeric() {
    return IntStream.range(0, values.size())
        .filter(i -> Cells.looksNumeric(text(i)))
        .boxed()
        .toList();
  }

  @Override
  public <T> T number(int column, Function<String, T> parser) {
    return values.get(column).as(parser);
  }

  @Override
  public Optional<String> whyMissing(int column) {
    Json value = values.get(column);
    if (value.isArray() || value.isObject() || !Cells.isMissing(text(column))) {
      return Optional.empty();
    }
    return Optional.of(
        "the %s%s is %s"
            .formatted(
                heading(column),
                name.isEmpty() ? "" : " of " + name,
                value.isNull()
                    ? "null"
                    : value.text().isBlank() ? "empty" : value.text() + ", not a finite number"));
  }

  @Override
  public String heading(int column) {
    return headings.get(column);
  }

  @Override
  public InputException error(String cause) {
    return error(0, cause);
  }

  @Override
  public InputException error(int column, String cause) {
    return values.get(column).error(cause);
  }

  private static void flatten(String path, Json value, List<String> headings, List<Json> values) {
    if (value.isObject()) {
      value.fields().forEach((key, inner) -> flatten(path + "." + key, inner, headings, values));
    } else if (value.isArray()) {
      for (int i = 0;
          value.elements().size() <= LONGEST_ARRAY && i < value.elements().size();
          i++) {
        flatten(path + "." + i, value.elements().get(i), headings, values);
      }
    } else {
      headings.add(path);
      values.add(value);
    }
  }
}
