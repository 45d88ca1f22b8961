package org.distrep.corpus.internal.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.distrep.corpus.internal.column.Goal;
import org.distrep.corpus.internal.column.OtherColumns;
import org.distrep.corpus.internal.column.Schemes;
import org.distrep.corpus.internal.entry.Entries;
import org.distrep.corpus.internal.entry.Request;
import org.distrep.corpus.internal.text.Cells;
import org.distrep.corpus.internal.text.Text;
import org.distrep.corpus.json.Json;
import org.jspecify.annotations.Nullable;

/** Finds the entries in a JSON text, however it holds them. */
public final class JsonContainers {
  // What our own documents hold beside the entries that are sought.
  private static final Set<String> OWN_LISTS =
      Set.of("rectangles", "points", "betterPoints", "known", "sizes", "shapes");

  private final Entries entries;
  private final JsonEntries reader;
  private final String ownField;

  // The numbers of a top-level array that is itself one entry, as in JSON Lines.
  private final List<Json> loose = new ArrayList<>();
  private @Nullable Json first;
  private int values;
  // Whether the top-level array at hand holds entries, and is not one itself.
  private boolean nested;

  private JsonContainers(Entries entries, boolean listsAnchors) {
    this.entries = entries;
    reader = new JsonEntries(entries);
    ownField =
        entries.request().goal() == Goal.POINTS
            ? (listsAnchors ? "anchors" : "points")
            : "rectangles";
  }

  /**
   * Reads all entries, and returns the object that held them, with its other fields, if one did.
   */
  public static Optional<Json> read(Text text, Entries entries) {
    JsonContainers containers =
        new JsonContainers(
            entries,
            entries.request().answerTo().isEmpty()
                && text.mentions("\"anchors\"")
                && !text.mentions("\"points\""));
    if (text.mentions("\"crs\"")) {
      // It may stand after the features, and decides how they are read.
      text.json(
          Map.of("features", feature -> {}, "", entry -> {}),
          document ->
              Optional.of(document)
                  .filter(Json::isObject)
                  .flatMap(held -> held.find("crs"))
                  .ifPresent(entries::setCrs));
    }
    text.json(
        Map.of(
            "",
            containers::addElement,
            containers.ownField,
            entry -> containers.reader.add(entry, ""),
            "features",
            feature -> containers.reader.addFeature(feature, "")),
        containers::endValue);
    Optional<Json> document = containers.finish();
    containers.reader.finish();
    return document;
  }

  private void addElement(Json element) {
    if (isNested(element) || (element.isNull() && nested)) {
      nested = true;
      reader.add(element, "");
    } else {
      loose.add(element);
    }
  }

  private void endValue(Json value) {
    nested = false;
    if (!loose.isEmpty()) {
      reader.addArray(value, List.copyOf(loose), "");
      loose.clear();
    }
    if (++values == 1) {
      first = value;
      return;
    }
    if (first != null) {
      addInSequence(first, value);
    }
    first = null;
    addInSequence(value, value);
  }

  private void addInSequence(Json value, Json place) {
    if (value.isObject() && value.find(ownField).isPresent()) {
      throw place.error("more text follows the JSON value");
    }
    if (!value.isArray() && value.find("features").isEmpty()) {
      reader.add(value, "");
    }
  }

  private Optional<Json> finish() {
    if (first == null || first.isArray()) {
      return Optional.empty();
    }
    Json document = first;
    document.requireKnownVersion();
    Optional<Json> listed = document.find(ownField).or(() -> document.find("features"));
    listed.ifPresent(list -> warnOfOtherLists(document, list));
    if (listed.isPresent() && listed.get().isObject()) {
      addKeyed(listed.get());
    } else if (listed.isPresent()) {
      listed.get().elements().forEach(entry -> reader.add(entry, ""));
    } else if (String.valueOf(document.fields().get("type")).equals("\"Topology\"")) {
      throw document.error("TopoJSON is not read: convert it to GeoJSON with topo2geo or ogr2ogr");
    } else {
      addUnlisted(document);
      // Fields that are all arrays and objects are entries or columns, and say nothing about the
      // others.
      return Optional.of(document)
          .filter(
              held ->
                  !held.fields().values().stream()
                      .allMatch(value -> isNested(value) || value.isNull()));
    }
    return Optional.of(document);
  }

  /**
   * The object is one entry, or holds them in columns, under their names, or in one of its fields.
   */
  private void addUnlisted(Json document) {
    Map<String, Json> fields = document.fields();
    List<String> keys = List.copyOf(fields.keySet());
    List<Json> lists = fields.values().stream().filter(JsonContainers::isList).toList();
    boolean allNested = fields.values().stream().allMatch(JsonContainers::isNested);
    Request request = entries.request();
    if (fields.isEmpty()
        || fields.containsKey("rectangles")
        || (listsPoints(fields) && !lists.isEmpty())) {
      throw document.error(
          "the field \""
              + ownField
              + "\" is missing"
              + (request.answerTo().isEmpty() && !fields.isEmpty()
                  ? "; --box WxH goes with a file of points, and only with one"
                  : ""));
    } else if (JsonEntries.isFeature(document)) {
      reader.add(document, "");
    } else if (allNested
        && document
            .locating(
                () ->
                    Schemes.match(
                        request.goal(),
                        request
                            .columns()
                            .flatMap(choice -> choice.rename(keys, false))
                            .orElse(keys)))
            .filter(scheme -> !scheme.isFlat())
            .isPresent()) {
      addColumns(document);
    } else if (lists.size() == 1 || fields.containsKey("annotations")) {
      Json list = document.find("annotations").orElseGet(() -> lists.get(0));
      warnOfOtherLists(document, list);
      list.elements().forEach(entry -> reader.add(entry, ""));
    } else if (allNested || isKeyedWithNulls(fields)) {
      addKeyed(document);
    } else {
      reader.add(document, "");
    }
  }

  private static boolean isKeyedWithNulls(Map<String, Json> fields) {
    return fields.values().stream().anyMatch(JsonContainers::isNested)
        && fields.values().stream().allMatch(value -> isNested(value) || value.isNull())
        && fields.keySet().stream().noneMatch(OtherColumns::isCoordinate);
  }

  private void warnOfOtherLists(Json document, Json read) {
    List<String> others =
        document.fields().entrySet().stream()
            .filter(
                field ->
                    isList(field.getValue())
                        && !field.getValue().equals(read)
                        && !OWN_LISTS.contains(field.getKey()))
            .map(Map.Entry::getKey)
            .toList();
    if (!others.isEmpty()) {
      entries.request().warn("the entries under " + String.join(", ", others) + " are passed over");
    }
  }

  private static boolean isList(Json value) {
    return value.isArray() && !value.elements().isEmpty() && isNested(value.elements().get(0));
  }

  private void addKeyed(Json object) {
    object.fields().forEach((name, entry) -> reader.add(entry, name));
  }

  /** As pandas and R write a frame by default: an array or an object for each column. */
  private void addColumns(Json document) {
    Map<String, Map<String, Json>> rows = new LinkedHashMap<>();
    document
        .fields()
        .forEach(
            (heading, column) -> {
              BiConsumer<String, Json> put =
                  (row, value) ->
                      rows.computeIfAbsent(row, unused -> new LinkedHashMap<>())
                          .put(heading, value);
              if (column.isObject()) {
                column.fields().forEach(put);
              } else {
                IntStream.range(0, column.elements().size())
                    .forEach(i -> put.accept(String.valueOf(i), column.elements().get(i)));
              }
            });
    rows.forEach(
        (row, fields) ->
            reader.addFields(
                fields.values().iterator().next(), fields, Cells.looksNumeric(row) ? "" : row));
  }

  private static boolean isNested(Json value) {
    return value.isObject() || value.isArray();
  }

  private static boolean listsPoints(Map<String, Json> fields) {
    return fields.containsKey("points")
        || (fields.containsKey("anchors") && fields.containsKey("sizes"));
  }
}
