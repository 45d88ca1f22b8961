package org.distrep.corpus.internal.export;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.internal.column.Goal;
import org.distrep.corpus.internal.entry.Attributes;
import org.distrep.corpus.internal.text.Cells;
import org.distrep.corpus.internal.text.Lines;
import org.distrep.corpus.json.JsonObject;

/** Writes named rows of coordinates, with their other fields, for spreadsheets and for maps. */
public final class Exports {
  private static final Pattern JSON_NUMBER =
      Pattern.compile("-?(?:0|[1-9][0-9]{0,14})(?:\\.[0-9]++)?(?:[eE][+-]?[0-9]{1,3})?");
  private static final Pattern MAY_BE_KEY = Pattern.compile("[0-9]++[eE][0-9]++");
  private static final CSVFormat PLAIN = CSVFormat.DEFAULT;
  private static final CSVFormat QUOTED = PLAIN.builder().setQuoteMode(QuoteMode.ALL).get();

  private final Instance instance;
  private final List<Attributes> attributes;

  /** Takes the other fields of each rectangle, or of none. */
  public Exports(Instance instance, List<Attributes> attributes) {
    this.instance = instance;
    this.attributes =
        attributes.isEmpty() ? Collections.nCopies(instance.size(), Attributes.NONE) : attributes;
  }

  /** Writes any names, the coordinates, and then the other fields. */
  public void csv(Goal goal, IntFunction<List<BigFraction>> row, Writer writer) throws IOException {
    boolean named = instance.hasNames();
    List<String> others = otherHeadings();
    List<String> header = new ArrayList<>(named ? List.of("name") : List.of());
    header.addAll(goal.roles());
    // Spreadsheets and databases do not tell X from x.
    Set<String> taken = new HashSet<>(header);
    for (String heading : others) {
      String lower = heading.toLowerCase(Locale.ROOT);
      String free = Attributes.unused(lower, taken);
      taken.add(free);
      header.add(cell(heading + free.substring(lower.length())));
    }
    writer.write(String.join(",", header) + "\n");
    for (int i = 0; i < instance.size(); i++) {
      List<String> cells =
          new ArrayList<>(named ? List.of(cell(instance.names().get(i))) : List.of());
      row.apply(i).forEach(value -> cells.add(Rationals.formatDecimal(value)));
      Map<String, String> fields = others.isEmpty() ? Map.of() : attributes.get(i).cells();
      for (String heading : others) {
        String value = fields.getOrDefault(heading, "");
        cells.add(value.isEmpty() || JSON_NUMBER.matcher(value).matches() ? value : cell(value));
      }
      writer.write(String.join(",", cells) + "\n");
    }
  }

  /** Adds to a document a feature for each rectangle, with the given shape. */
  public JsonObject geoJson(JsonObject document, IntFunction<Rectangle> shape) {
    Set<String> textual = textualColumns();
    List<JsonObject> features = new ArrayList<>();
    for (int i = 0; i < instance.size(); i++) {
      JsonObject feature = new JsonObject().put("type", "Feature");
      attributes.get(i).id().ifPresent(id -> feature.put("id", id));
      features.add(
          withGeometry(feature.put("properties", properties(i, textual)), shape.apply(i), i));
    }
    return document.put("type", "FeatureCollection").put("features", features);
  }

  /** Leaves out a column that is the one of names already. */
  private List<String> otherHeadings() {
    Map<String, Boolean> repeatsNames = new LinkedHashMap<>();
    for (int i = 0; i < instance.size(); i++) {
      String name = instance.names().get(i);
      attributes
          .get(i)
          .cells()
          .forEach(
              (heading, value) ->
                  repeatsNames.merge(
                      heading,
                      heading.equalsIgnoreCase("name") && value.equals(name),
                      Boolean::logicalAnd));
    }
    repeatsNames.values().removeIf(Boolean::booleanValue);
    return List.copyOf(repeatsNames.keySet());
  }

  /**
   * A table's column is of numbers only if all its cells are, so a key such as 01001 stays text.
   */
  private Set<String> textualColumns() {
    Set<String> textual = new HashSet<>(Set.of("name"));
    for (Attributes entry : attributes) {
      List<?> values = entry.source().get();
      for (int k = 0; k < entry.headings().size(); k++) {
        if (values.get(k) instanceof String cell
            && !cell.isEmpty()
            && (!JSON_NUMBER.matcher(cell).matches()
                || MAY_BE_KEY.matcher(cell).matches()
                || (entry.hasDecimalComma() && cell.contains(".")))) {
          textual.add(entry.headings().get(k));
        }
      }
    }
    return textual;
  }

  private JsonObject properties(int index, Set<String> textual) {
    Attributes entry = attributes.get(index);
    String name = instance.names().get(index);
    List<?> values = entry.source().get();
    boolean addsName = !entry.ofFeature() && !name.isEmpty();
    JsonObject properties = addsName ? new JsonObject().put("name", name) : new JsonObject();
    for (int k = 0; k < entry.headings().size(); k++) {
      String heading = entry.headings().get(k);
      Object value = values.get(k);
      if (value instanceof String cell && !textual.contains(heading)) {
        value = cell.isEmpty() ? null : new BigDecimal(cell);
      }
      if (!addsName || !heading.equalsIgnoreCase("name")) {
        properties.put(heading, value);
      } else if (!name.equals(entry.cells().get(heading))) {
        properties.put(Attributes.unused(heading, entry.headings()), value);
      }
    }
    return properties;
  }

  /** Keeps text from running as a formula, or from being read as another delimiter or a comment. */
  private static String cell(String text) {
    String guarded = Cells.guard(text);
    boolean plain =
        !new Lines.Line(0, guarded).isComment() && text.indexOf(';') < 0 && text.indexOf('\t') < 0;
    return (plain ? PLAIN : QUOTED).format(guarded);
  }

  private JsonObject withGeometry(JsonObject feature, Rectangle shape, int index) {
    List<BigDecimal> box =
        shape.coordinates().stream().map(value -> decimal(value, index)).toList();
    List<BigDecimal> first = box.subList(0, 2);
    if (shape.isPoint()) {
      Stream<BigDecimal> third =
          attributes.get(index).elevation().flatMap(Rationals::exactDecimal).stream();
      return feature.put(
          "geometry", geometry("Point", Stream.concat(first.stream(), third).toList()));
    }
    List<BigDecimal> opposite = box.subList(2, 4);
    List<List<BigDecimal>> ring =
        List.of(
            first,
            List.of(box.get(2), box.get(1)),
            opposite,
            List.of(box.get(0), box.get(3)),
            first);
    boolean flat = shape.width().signum() == 0 || shape.height().signum() == 0;
    return feature
        .put("bbox", box)
        .put(
            "geometry",
            flat
                ? geometry("LineString", List.of(first, opposite))
                : geometry("Polygon", List.of(ring)));
  }

  private static JsonObject geometry(String type, List<?> coordinates) {
    return new JsonObject().put("type", type).put("coordinates", coordinates);
  }

  private BigDecimal decimal(BigFraction value, int index) {
    return Rationals.exactDecimal(value)
        .orElseThrow(
            () ->
                new InputException(
                    "rectangle %s needs the coordinate %s, which no decimal holds: write .json or .csv"
                        .formatted(instance.label(index), Rationals.format(value))));
  }
}
