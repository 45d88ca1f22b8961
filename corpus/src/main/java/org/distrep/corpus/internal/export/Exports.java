package org.distrep.corpus.internal.export;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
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

/** Writes named rows of coordinates for spreadsheets and for maps. */
public final class Exports {
  private Exports() {}

  public static void csv(
      Instance instance, Goal goal, IntFunction<List<BigFraction>> row, Writer writer)
      throws IOException {
    boolean named = instance.hasNames();

    CSVFormat format = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    writer.write((named ? "name," : "") + goal + "\n");
    for (int i = 0; i < instance.size(); i++) {
      if (named) {
        String name = Cells.guard(instance.names().get(i));
        // Quoted also where another delimiter, or a comment mark, could be seen in it.
        boolean plain =
            !new Lines.Line(0, name).isComment() && name.indexOf(';') < 0 && name.indexOf('\t') < 0;
        (plain ? format : format.builder().setQuoteMode(QuoteMode.ALL).get())
            .print(name, writer, true);
        writer.write(',');
      }
      writer.write(
          row.apply(i).stream().map(Rationals::formatDecimal).collect(Collectors.joining(",")));
      writer.write('\n');
    }
  }

  /**
   * Adds to a document a feature for each rectangle, with the given shape, and its attributes or
   * else its name.
   */
  public static JsonObject geoJson(
      JsonObject document,
      Instance instance,
      IntFunction<Attributes> attributes,
      IntFunction<Rectangle> shape) {
    List<JsonObject> features = new ArrayList<>();
    for (int i = 0; i < instance.size(); i++) {
      JsonObject properties = new JsonObject();
      if (!instance.names().get(i).isEmpty()) {
        properties.put("name", instance.names().get(i));
      }
      JsonObject feature = new JsonObject().put("type", "Feature");
      attributes.apply(i).id().ifPresent(id -> feature.put("id", id));
      feature.put(
          "properties",
          attributes.apply(i).properties().<Object>map(given -> given).orElse(properties));
      features.add(withGeometry(feature, shape.apply(i), instance.label(i)));
    }
    return document.put("type", "FeatureCollection").put("features", features);
  }

  private static JsonObject withGeometry(JsonObject feature, Rectangle shape, String label) {
    List<BigDecimal> box =
        shape.coordinates().stream().map(value -> decimal(value, label)).toList();
    List<BigDecimal> first = box.subList(0, 2);
    if (shape.isPoint()) {
      return feature.put("geometry", geometry("Point", first));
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

  private static BigDecimal decimal(BigFraction value, String label) {
    return Rationals.exactDecimal(value)
        .orElseThrow(
            () ->
                new InputException(
                    "rectangle %s needs the coordinate %s, which no decimal holds: write .json or .csv"
                        .formatted(label, Rationals.format(value))));
  }
}
