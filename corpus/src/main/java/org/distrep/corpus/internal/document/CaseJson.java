package org.distrep.corpus.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Case;
import org.distrep.corpus.Instance;
import org.distrep.corpus.KnownOptimum;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.internal.column.Scheme;
import org.distrep.corpus.internal.geo.Features;
import org.distrep.corpus.internal.text.Limits;
import org.distrep.corpus.internal.text.ReadSettings;
import org.distrep.corpus.internal.text.Text;
import org.distrep.corpus.json.Json;
import org.distrep.corpus.json.JsonObject;

/** The JSON form of an instance and of what is known about it. */
public final class CaseJson {
  private final List<Rectangle> rectangles = new ArrayList<>();
  private final List<String> names = new ArrayList<>();

  private CaseJson() {}

  /** Reads our own JSON, or GeoJSON. */
  public static Case read(Text text, String name, ReadSettings options) {
    CaseJson reader = new CaseJson();
    Features features = new Features();
    Json document =
        text.json(Map.of("", reader::add, "rectangles", reader::add, "features", features::add));
    if (document.isArray()) {
      return Case.of(name, new Instance(reader.rectangles, reader.names));
    }
    if (document.find("rectangles").isEmpty() && document.find("type").isPresent()) {
      return Case.of(name, features.finish(document, options));
    }
    document.requireKnownVersion();
    document.get("rectangles").elements().forEach(reader::add);
    Instance instance =
        new Instance(reader.rectangles, document.names(reader.names.size()).orElse(reader.names));
    List<Json> known = document.find("known").map(Json::elements).orElse(List.of());
    String note = document.find("note").map(Json::text).orElse("");
    List<KnownOptimum> optima = known.stream().map(Json::knownOptimum).toList();
    return document.locating(() -> new Case(name, note, instance, optima));
  }

  public static JsonObject write(Case stored) {
    JsonObject json = JsonObject.document("instance");
    if (!stored.note().isEmpty()) {
      json.put("note", stored.note());
    }
    json.instance(stored.instance());
    return stored.known().isEmpty()
        ? json
        : json.put("known", stored.known().stream().map(CaseJson::write).toList());
  }

  private static JsonObject write(KnownOptimum known) {
    return new JsonObject()
        .put("norm", known.norm().id())
        .distance("lower", known.lower())
        .distance("upper", known.norm(), known.upper())
        .put("core", known.core())
        .put("points", known.witness());
  }

  private void add(Json entry) {
    if (entry.isObject()) {
      addNamedFields(entry);
    } else if (entry.elements().size() == 4) {
      add(Scheme.RECTANGLES.get(0), entry.elements(), "");
    } else {
      throw entry.error(
          "a rectangle is [xmin, ymin, xmax, ymax], not " + entry.elements().size() + " values");
    }
  }

  private void addNamedFields(Json entry) {
    List<String> fields = List.copyOf(entry.fields().keySet());
    List<String> keys = fields.stream().map(Scheme::key).toList();
    Scheme scheme =
        entry
            .locating(() -> Scheme.match(Scheme.RECTANGLES, keys))
            .orElseThrow(() -> entry.error("expected the fields " + Scheme.RECTANGLES.get(0)));
    add(
        scheme,
        scheme.columns().stream().map(key -> entry.get(fields.get(keys.indexOf(key)))).toList(),
        Scheme.NAMES.stream()
            .filter(keys::contains)
            .flatMap(key -> entry.find(fields.get(keys.indexOf(key))).stream())
            .findFirst()
            .map(Json::text)
            .orElse(""));
  }

  private void add(Scheme scheme, List<Json> values, String name) {
    List<BigFraction> numbers = values.stream().map(value -> value.as(Limits::coordinate)).toList();
    rectangles.add(scheme.rectangle(numbers, (column, cause) -> values.get(column).error(cause)));
    names.add(name);
  }
}
