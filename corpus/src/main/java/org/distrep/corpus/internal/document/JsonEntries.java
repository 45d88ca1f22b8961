package org.distrep.corpus.internal.document;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.InputException;
import org.distrep.corpus.internal.column.ColumnAdvice;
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

  private static final String ESRI =
      "this is Esri JSON, which is not read: convert it with ogr2ogr -f GeoJSON out.geojson in.json, or ask the service for f=geojson";

  private final Entries entries;
  private final Request request;
  private final Set<String> warned = new HashSet<>();

  // Objects nearly always have the same fields as the one before.
  private List<String> latestHeadings = List.of();
  private Optional<Scheme> latestScheme = Optional.empty();
  private List<String> latestCoordinates = List.of();
  private int latestNames = -1;
  private Optional<InputException> firstMisfit = Optional.empty();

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
    if (entry.isNull()) {
      entries.addMissing(
          name, Attributes.NONE, advice -> entry.error("this entry is null" + advice));
    } else if (isFeature(entry)) {
      addFeature(entry, name);
    } else if (entry.isObject()) {
      addFields(entry, entry.fields(), name);
    } else {
      addArray(entry, entry.elements(), name);
    }
  }

  void addArray(Json place, List<Json> values, String name) {
    if (values.size() == 2
        && values.get(1).isArray()
        && !values.get(0).isArray()
        && !values.get(0).isObject()
        && !values.get(0).isNull()) {
      // A name, and then the coordinates.
      addPositions(place, values.get(1).elements(), values.get(0).text(), name);
    } else {
      addPositions(place, values, name, "");
    }
  }

  private void addPositions(Json place, List<Json> values, String name, String key) {
    List<String> roles = request.goal().roles();
    if (request.columns().isPresent()) {
      Map<String, Json> byPosition = new LinkedHashMap<>();
      values.forEach(value -> byPosition.put(String.valueOf(byPosition.size() + 1), value));
      addFields(place, byPosition, name);
    } else if (values.size() == roles.size()) {
      entries.add(
          Scheme.positional(request.goal(), 0),
          new JsonFields(roles, values, name),
          key.isEmpty() ? Attributes.NONE : Attributes.of(Map.of("key", key)));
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

  /** Takes the key under which the object stands, which names it unless a field does. */
  void addFields(Json place, Map<String, Json> object, String key) {
    JsonFields all = JsonFields.of(object, key);
    if (!all.headings().equals(latestHeadings)) {
      learnScheme(place, all);
    }
    JsonFields fields = all.namedBy(latestNames);
    Map<String, Object> others = new LinkedHashMap<>(object);
    others.keySet().removeIf(field -> holdsOnlyCoordinates(field, fields.headings()));
    if (!key.isEmpty() && !key.equals(fields.name())) {
      others.put(Attributes.unused("key", others.keySet()), key);
    }
    Optional<String> absent =
        latestCoordinates.stream().filter(Predicate.not(fields.headings()::contains)).findFirst();
    Json geocoded = object.get("boundingbox");
    if (latestScheme.isPresent()) {
      entries.add(latestScheme.get(), fields, Attributes.of(others));
    } else if (request.goal() == Goal.RECTANGLES
        && geocoded != null
        && geocoded.isArray()
        && geocoded.elements().size() == GEOCODER.size()) {
      String label =
          fields.name().isEmpty()
              ? fields.namedBy(fields.headings().indexOf("display_name")).name()
              : fields.name();
      others.remove("boundingbox");
      entries.add(
          Schemes.match(Goal.RECTANGLES, GEOCODER).orElseThrow(),
          JsonFields.of(GEOCODER, geocoded, label),
          Attributes.of(others));
    } else if (absent.isPresent()) {
      String owner = fields.name().isEmpty() ? "this entry" : fields.name();
      entries.addMissing(
          fields.name(),
          Attributes.of(others),
          advice -> place.error(owner + " has no " + absent.get() + advice));
    } else if (request.skipsMissing()) {
      // A later entry may show which fields this one lacks.
      firstMisfit = firstMisfit.or(() -> Optional.of(place.error(whyNot(fields))));
      entries.addMissing(fields.name(), Attributes.of(others), place::error);
    } else {
      throw place.error(whyNot(fields));
    }
  }

  /** Refuses a file in which no object was understood. */
  void finish() {
    if (firstMisfit.isPresent() && latestCoordinates.isEmpty()) {
      throw firstMisfit.get();
    }
  }

  private void learnScheme(Json place, JsonFields fields) {
    List<String> headings = fields.headings();
    List<String> meant =
        request
            .columns()
            .map(choice -> choice.rename(headings, false).orElse(List.of()))
            .orElse(headings);
    latestScheme =
        place
            .locating(() -> Schemes.match(request.goal(), meant))
            .filter(
                scheme ->
                    request.columns().isPresent() || !scheme.isFlat() || isWholly(scheme, fields));
    latestNames = request.columns().isPresent() ? meant.indexOf("name") : -1;
    latestHeadings = headings;
    latestScheme.ifPresent(
        scheme -> {
          latestCoordinates = scheme.columns().stream().map(headings::get).toList();
          request.unreadColumns(headings, scheme).ifPresent(this::warnOnce);
        });
  }

  /** An interval may be a rectangle whose other axis is not understood, or has been left out. */
  private boolean isWholly(Scheme flat, JsonFields fields) {
    return flat.columns().size() >= latestCoordinates.size()
        && fields.numeric().stream()
            .allMatch(
                i -> flat.columns().contains(i) || OtherColumns.isIndexOrName(fields.heading(i)));
  }

  private boolean holdsOnlyCoordinates(String field, List<String> headings) {
    return latestCoordinates.contains(field)
        || (latestCoordinates.stream().anyMatch(path -> path.startsWith(field + "."))
            && headings.stream()
                .filter(path -> path.startsWith(field + "."))
                .allMatch(latestCoordinates::contains));
  }

  private void warnOnce(String warning) {
    if (warned.add(warning)) {
      request.warn(warning);
    }
  }

  /** Adds a feature, or a bare geometry. */
  void addFeature(Json feature, String fallbackName) {
    if (feature.find("type").isEmpty() && feature.find("attributes").isPresent()) {
      throw feature.error(ESRI);
    }
    Optional<Json> geometry =
        feature.fields().containsKey("geometry") ? feature.find("geometry") : Optional.of(feature);
    Optional<Json> properties = feature.find("properties").filter(Json::isObject);
    Map<String, Json> all = properties.map(Json::fields).orElse(Map.of());
    Attributes others = Attributes.of(all).asFeature(properties.isPresent(), feature.find("id"));
    String name = nameOf(all, feature.find("id").map(Json::text).orElse(fallbackName));
    Optional<Json> missing = geometry.flatMap(FeatureGeometry::missingCoordinate);
    entries.assumeDegrees();
    if (missing.isPresent()) {
      String cause =
          "a coordinate%s is %s".formatted(name.isEmpty() ? "" : " of " + name, missing.get());
      entries.addMissing(name, others, advice -> missing.get().error(cause + advice));
    } else {
      entries.add(
          geometry.map(FeatureGeometry::of).orElse(FeatureGeometry.NONE),
          feature.find("bbox").map(JsonEntries::statedBox).orElse(List.of()),
          name,
          others,
          feature::error);
    }
  }

  private String nameOf(Map<String, Json> properties, String fallback) {
    Map<String, Json> fields = new LinkedHashMap<>(properties);
    fields
        .keySet()
        .removeIf(
            key ->
                request.columns().isEmpty()
                    && !OtherColumns.NAMES.contains(key.toLowerCase(Locale.ROOT)));
    JsonFields flat = JsonFields.of(fields, fallback);
    if (request.columns().isEmpty()) {
      return flat.name();
    }
    ColumnChoice choice = request.columns().get();
    Optional<List<String>> meant = choice.rename(flat.headings(), false);
    if (!choice.isNameOnly()) {
      warnOnce(
          "a feature's coordinates are those of its geometry, so --columns chooses only its name");
    } else if (meant.isEmpty()) {
      warnOnce("a feature lacks the property of " + choice + ", which is passed over for it");
    }
    return flat.namedBy(meant.map(headings -> headings.indexOf("name")).orElse(-1)).name();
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
    if (request.columns().isPresent()) {
      return "this entry lacks a field of "
          + request.columns().get()
          + "; if only some do, give --skip-missing";
    }
    if (fields.headings().stream()
        .anyMatch(path -> path.matches("(geometry\\.)?(rings|paths)\\.0\\..*"))) {
      return ESRI;
    }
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
        && Schemes.match(Goal.POINTS, fields.headings()).isPresent()) {
      return "these are points, not rectangles: give --box WxH to let each move within a box around it";
    }
    return "expected the fields "
        + request.goal()
        + "; "
        + ColumnAdvice.of(
            request.goal(),
            fields.headings(),
            IntStream.range(0, fields.values().size()).mapToObj(fields::text).toList());
  }
}
