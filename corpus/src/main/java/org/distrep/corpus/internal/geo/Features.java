package org.distrep.corpus.internal.geo;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.internal.column.Scheme;
import org.distrep.corpus.internal.text.Limits;
import org.distrep.corpus.internal.text.ReadSettings;
import org.distrep.corpus.json.Json;

/** Reads GeoJSON features, each as its bounding box and its name. */
public final class Features {
  private static final BigFraction HALF_TURN = BigFraction.of(180);
  // With a margin, since real data overshoots by rounding.
  private static final Rectangle GLOBE = Rectangle.of(-181, -91, 181, 91);
  private static final int NAMES_SHOWN = 3;

  private final List<Rectangle> boxes = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final List<Integer> irregular = new ArrayList<>();

  /** Adds a feature, or a bare geometry. */
  public void add(Json feature) {
    String name = name(feature);
    String label = "feature #" + (boxes.size() + 1) + (name.isEmpty() ? "" : " (" + name + ")");
    Optional<Rectangle> stated = feature.find("bbox").map(bbox -> statedBox(bbox, label));
    Optional<Json> geometry =
        feature.fields().containsKey("geometry") ? feature.find("geometry") : Optional.of(feature);
    List<List<Rectangle>> paths = new ArrayList<>();
    geometry.ifPresent(shape -> collectPaths(shape, paths));
    if (stated.isPresent() && paths.size() == 1 && paths.get(0).size() == 1) {
      // Geocoders give a place as its extent and one point in it.
      paths.clear();
    }
    Rectangle box =
        paths.stream()
            .flatMap(List::stream)
            .reduce(Rectangle::union)
            .or(() -> stated)
            .orElseThrow(() -> feature.error(label + " has no coordinates"));
    boolean isBox =
        paths.isEmpty() || box.isPoint() || fillsBox(geometry.orElseThrow(), paths, box);
    if (!(isBox && stated.isPresent()) && seemsToCrossAntimeridian(paths, box)) {
      throw feature.error(
          label
              + " crosses the antimeridian: split or shift it, or, if it is a wide rectangle, give it a bbox");
    }
    if (!isBox) {
      irregular.add(boxes.size());
    }
    boxes.add(box);
    names.add(name);
  }

  /** Returns the boxes, given the document whose features have been added. */
  public Instance finish(Json document, ReadSettings options) {
    if (document.find("features").isPresent()) {
      document.get("features").elements().forEach(this::add);
    } else {
      add(document);
    }
    Instance instance = new Instance(boxes, names);
    if (!irregular.isEmpty()) {
      String some =
          irregular.stream()
              .limit(NAMES_SHOWN)
              .map(instance::label)
              .collect(Collectors.joining(", "));
      options.warn(
          "%s of %s geometries are not rectangles, such as %s: each stands for its bounding box,"
                  .formatted(irregular.size(), boxes.size(), some)
              + " so its point may lie outside the shape");
    }
    return instance;
  }

  private static String name(Json feature) {
    Map<String, Json> properties =
        feature.find("properties").filter(Json::isObject).map(Json::fields).orElse(Map.of());
    return Scheme.NAMES.stream()
        .flatMap(wanted -> properties.keySet().stream().filter(wanted::equalsIgnoreCase))
        .flatMap(key -> feature.get("properties").find(key).stream())
        .filter(value -> !value.isObject() && !value.isArray())
        .findFirst()
        .or(() -> feature.find("id"))
        .map(Json::text)
        .orElse("");
  }

  private static Rectangle statedBox(Json bbox, String label) {
    List<BigFraction> values =
        bbox.elements().stream().map(value -> value.as(Limits::coordinate)).toList();
    if (values.size() != 4 && values.size() != 6) {
      throw bbox.error("the bbox of " + label + " needs 4 or 6 numbers");
    }
    int half = values.size() / 2;
    if (values.get(0).compareTo(values.get(half)) > 0) {
      throw bbox.error(label + " crosses the antimeridian: split or shift it");
    }
    return bbox.locating(
        () -> new Rectangle(values.get(0), values.get(1), values.get(half), values.get(half + 1)));
  }

  /** Collects each run of positions. A position is held as a rectangle that is a single point. */
  private static void collectPaths(Json shape, List<List<Rectangle>> paths) {
    if (shape.isObject()) {
      collectPaths(shape.find("geometries").orElseGet(() -> shape.get("coordinates")), paths);
    } else if (isPosition(shape)) {
      paths.add(List.of(position(shape)));
    } else if (!shape.elements().isEmpty() && isPosition(shape.elements().get(0))) {
      paths.add(shape.elements().stream().map(Features::position).toList());
    } else {
      shape.elements().forEach(part -> collectPaths(part, paths));
    }
  }

  private static boolean isPosition(Json value) {
    return value.isArray()
        && !value.elements().isEmpty()
        && !value.elements().get(0).isArray()
        && !value.elements().get(0).isObject();
  }

  private static Rectangle position(Json position) {
    if (position.elements().size() < 2) {
      throw position.error("a position needs two coordinates");
    }
    BigFraction x = position.elements().get(0).as(Limits::coordinate);
    BigFraction y = position.elements().get(1).as(Limits::coordinate);
    return new Rectangle(x, y, x, y);
  }

  /** An axis-parallel line fills its box, and so does one ring that runs along all its sides. */
  private static boolean fillsBox(Json geometry, List<List<Rectangle>> paths, Rectangle box) {
    String type = geometry.get("type").text();
    if (paths.size() != 1 || type.equals("MultiPoint")) {
      return false;
    }
    if (box.width().signum() == 0 || box.height().signum() == 0) {
      return true;
    }
    List<Rectangle> ring = paths.get(0);
    Set<Integer> sidesRun = new HashSet<>();
    for (int i = 0; i < ring.size(); i++) {
      Rectangle edge = ring.get(i).union(ring.get((i + 1) % ring.size()));
      List<BigFraction> ends = edge.coordinates();
      OptionalInt side =
          IntStream.range(0, 4)
              .filter(k -> ends.get((k + 2) % 4).equals(box.coordinates().get(k)))
              .findFirst();
      if (side.isEmpty()) {
        return false;
      }
      sidesRun.add(side.getAsInt());
    }
    return type.endsWith("Polygon") && sidesRun.size() == 4;
  }

  /** On a globe, a shape with no vertex over more than 180° is narrower the other way round. */
  private static boolean seemsToCrossAntimeridian(List<List<Rectangle>> paths, Rectangle box) {
    if (!GLOBE.union(box).equals(GLOBE) || box.width().compareTo(HALF_TURN) <= 0) {
      return false;
    }
    List<BigFraction> longitudes =
        paths.stream().flatMap(List::stream).map(Rectangle::xmin).sorted().toList();
    return IntStream.range(1, longitudes.size())
        .mapToObj(i -> longitudes.get(i).subtract(longitudes.get(i - 1)))
        .anyMatch(gap -> gap.compareTo(HALF_TURN) > 0 && gap.compareTo(HALF_TURN.multiply(2)) < 0);
  }
}
