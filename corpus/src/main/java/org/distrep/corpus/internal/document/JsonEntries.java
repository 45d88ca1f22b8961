package org.distrep.corpus.internal.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.internal.column.ColumnChoice;
import org.distrep.corpus.internal.column.Goal;
import org.distrep.corpus.internal.column.OtherColumns;
import org.distrep.corpus.internal.column.Scheme;
import org.distrep.corpus.internal.column.Schemes;
import org.distrep.corpus.internal.entry.Attributes;
import org.distrep.corpus.internal.entry.Entries;
import org.distrep.corpus.internal.entry.Request;
import org.distrep.corpus.internal.geo.FeatureGeometry;
import org.distrep.corpus.internal.text.Limits;
import org.distrep.corpus.json.Json;

/**
 * Reads one entry after another from JSON: an array of numbers, an object with fields, or a
 * feature.
 */
final class JsonEntries {
  private static final Pattern BOX_FIELD =
      Pattern.compile("(?i)(b?box|bounding_?box|bounds|extent|rect)\\.3");
  private static final List<String> GEOCODER = List.of("south", "north", "west", "east");

  private final Entries entries;
  private final Request request;

  // Objects nearly always have the same fields as the one before.
  private List<String> latestHeadings = List.of();
  private Optional<Scheme> latestScheme = Optional.empty();
  private int latestNames = -1;
  private boolean warned;

  JsonEntries(Entries entries) {
    this.entries = entries;
    request = entries.request();
  }

  static boolean isFeature(Json value) {
    return value.isObject()
        && value.fields().containsKey("type")
        && (value.fields().containsKey("coordinates")
            || value.fields().containsKey("geometries")
            || String.valueOf(value.fields().get("type")).equals("\"Feature\""));
  }

  void add(Json entry, String name) {
    if (isFeature(entry)) {
      addFeature(entry, name);
    } else if (entry.isObject()) {
      addFields(entry, entry.fields(), name);
    } else {
      addArray(entry, entry.elements(), name);
    }
  }

  void addArray(Json place, List<Json> values, String name) {
    List<String> roles = request.goal().roles();
    if (request.columns().isPresent()) {
      Map<String, Json> byPosition = new LinkedHashMap<>();
      values.forEach(value -> byPosition.put(String.valueOf(byPosition.size() + 1), value));
      addFields(place, byPosition, name);
    } else if (values.size() == roles.size()) {
      entries.add(Scheme.positional(request.goal(), 0), new JsonFields(roles, values, name));
    } else if (request.goal() == Goal.POINTS) {
      throw place.error("a point has 2 coordinates, not " + values.size());
    } else {
      throw place.error(
          "a rectangle is [xmin, ymin, xmax, ymax], not "
              + values.size()
              + " values"
              + (values.size() == 2 ? "; for points, give --box WxH" : ""));
    }
  }

  void addFields(Json place, Map<String, Json> object, String name) {
    JsonFields fields = JsonFields.of(object, name);
    if (!fields.headings().equals(latestHeadings)) {
      List<String> meant =
          request
              .columns()
              .map(
                  choice ->
                      choice
                          .rename(fields.headings(), false)
                          .orElseThrow(() -> place.error("this entry lacks a field of " + choice)))
              .orElse(fields.headings());
      latestScheme =
          place
              .locating(() -> Schemes.match(request.goal(), meant))
              .filter(
                  scheme ->
                      request.columns().isPresent()
                          || !scheme.isFlat()
                          || fields.numeric().stream()
                              .allMatch(
                                  i ->
                                      scheme.columns().contains(i)
                                          || OtherColumns.isIndexOrName(meant.get(i))));
      latestNames = request.columns().isPresent() ? meant.indexOf("name") : -1;
      latestHeadings = fields.headings();
      latestScheme
          .flatMap(scheme -> OtherColumns.warning(fields.headings(), scheme))
          .filter(warning -> !warned)
          .ifPresent(
              warning -> {
                warned = true;
                request.warn(warning);
              });
    }
    Json geocoded = object.get("boundingbox");
    if (latestScheme.isPresent()) {
      entries.add(latestScheme.get(), fields.namedBy(latestNames));
    } else if (request.goal() == Goal.RECTANGLES
        && geocoded != null
        && geocoded.isArray()
        && geocoded.elements().size() == GEOCODER.size()) {
      String label =
          fields.name().isEmpty()
              ? fields.namedBy(fields.headings().indexOf("display_name")).name()
              : fields.name();
      entries.add(
          Schemes.match(Goal.RECTANGLES, GEOCODER).orElseThrow(),
          JsonFields.of(GEOCODER, geocoded, label));
    } else {
      throw place.error(whyNot(fields));
    }
  }

  /** Adds a feature, or a bare geometry. */
  void addFeature(Json feature, String fallbackName) {
    Optional<Json> geometry =
        feature.fields().containsKey("geometry") ? feature.find("geometry") : Optional.of(feature);
    Optional<Json> properties = feature.find("properties").filter(Json::isObject);
    Map<String, Json> fields = new LinkedHashMap<>(properties.map(Json::fields).orElse(Map.of()));
    fields
        .keySet()
        .removeIf(
            key ->
                request.columns().isEmpty()
                    && !OtherColumns.NAMES.contains(key.toLowerCase(Locale.ROOT)));
    JsonFields flat =
        JsonFields.of(fields, feature.find("id").map(Json::text).orElse(fallbackName));
    int chosen =
        request
            .columns()
            .flatMap(choice -> choice.rename(flat.headings(), false))
            .map(meant -> meant.indexOf("name"))
            .orElse(-1);
    entries.assumeDegrees();
    entries.add(
        geometry.map(FeatureGeometry::of).orElse(FeatureGeometry.NONE),
        feature.find("bbox").map(JsonEntries::statedBox).orElse(List.of()),
        flat.namedBy(chosen).name(),
        new Attributes(feature.find("id"), properties),
        feature::error);
  }

  private static List<BigFraction> statedBox(Json bbox) {
    List<BigFraction> values =
        bbox.elements().stream().map(value -> value.as(Limits::coordinate)).toList();
    if (values.size() != 4 && values.size() != 6) {
      throw bbox.error("a bbox needs 4 or 6 numbers");
    }
    int half = values.size() / 2;
    return List.of(values.get(0), values.get(1), values.get(half), values.get(half + 1));
  }

  private String whyNot(JsonFields fields) {
    Optional<String> box =
        fields.headings().stream()
            .map(BOX_FIELD::matcher)
            .filter(Matcher::matches)
            .map(field -> field.group(1))
            .findFirst();
    if (box.isPresent() && request.goal() == Goal.RECTANGLES) {
      return ("%1$s may hold two corners, as in GeoJSON and Pascal VOC, or a corner and a size, as in COCO. Give"
              + " --columns xmin=%1$s.0,ymin=%1$s.1,xmax=%1$s.2,ymax=%1$s.3 or --columns x=%1$s.0,y=%1$s.1,width=%1$s.2,height=%1$s.3")
          .formatted(box.get());
    }
    if (request.goal() == Goal.RECTANGLES
        && request.columns().isEmpty()
        && Schemes.match(Goal.POINTS, fields.headings()).isPresent()) {
      return "these are points, not rectangles: give --box WxH to let each move within a box around it";
    }
    return "expected the fields "
        + request.goal()
        + "; "
        + ColumnChoice.advice(
            request.goal(), fields.headings(), fields.values().stream().map(Json::text).toList());
  }
}
