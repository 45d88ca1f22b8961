package org.distrep.corpus.internal.geo;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.internal.text.Cells;
import org.distrep.corpus.internal.text.Limits;
import org.distrep.corpus.json.Json;

/**
 * A shape as runs of positions, each held as a rectangle that is a single point.
 *
 * @param type its kind as GeoJSON or WKT names it, in lower case
 * @param elevation a third coordinate, if any position has one
 * @param crs the system that the geometry itself names
 */
public record FeatureGeometry(
    String type, List<List<Rectangle>> paths, Optional<BigFraction> elevation, Optional<Crs> crs) {
  /** The shape of a feature that has none. */
  public static final FeatureGeometry NONE =
      new FeatureGeometry("", List.of(), Optional.empty(), Optional.empty());

  /** Reads a GeoJSON geometry. */
  public static FeatureGeometry of(Json shape) {
    List<List<Json>> runs = runsOf(shape);
    return new FeatureGeometry(
        shape.find("type").map(Json::text).orElse("").toLowerCase(Locale.ROOT),
        runs.stream().map(run -> run.stream().map(FeatureGeometry::position).toList()).toList(),
        runs.stream()
            .flatMap(List::stream)
            .flatMap(position -> position.elements().stream().skip(2).limit(1))
            .filter(third -> third.isNumber() && !Cells.isMissing(third.text()))
            .findFirst()
            .map(third -> third.as(Limits::coordinate)),
        shape.find("crs").map(Crs::of));
  }

  /** Returns a coordinate of a GeoJSON geometry that is null or empty, if there is one. */
  public static Optional<Json> missingCoordinate(Json shape) {
    return runsOf(shape).stream()
        .flatMap(List::stream)
        .flatMap(position -> position.elements().stream().limit(2))
        .filter(value -> value.isNull() || Cells.isMissing(value.text()))
        .findFirst();
  }

  public Optional<Rectangle> boundingBox() {
    return paths.stream().flatMap(List::stream).reduce(Rectangle::union);
  }

  public boolean isPoint() {
    return paths.size() == 1 && paths.get(0).size() == 1;
  }

  /** An axis-parallel line fills its box, and so does one ring that runs along all its sides. */
  public boolean fills(Rectangle box) {
    if (box.isPoint()) {
      return true;
    }
    if (paths.size() != 1 || type.equals("multipoint")) {
      return false;
    }
    if (box.width().signum() == 0 || box.height().signum() == 0 || type.equals("box")) {
      return true;
    }
    List<Rectangle> ring = paths.get(0);
    Set<Integer> sidesRun = new HashSet<>();
    for (int i = 0; i < ring.size(); i++) {
      List<BigFraction> ends = ring.get(i).union(ring.get((i + 1) % ring.size())).coordinates();
      OptionalInt side =
          IntStream.range(0, 4)
              .filter(k -> ends.get((k + 2) % 4).equals(box.coordinates().get(k)))
              .findFirst();
      if (side.isEmpty()) {
        return false;
      }
      sidesRun.add(side.getAsInt());
    }
    return type.endsWith("polygon") && sidesRun.size() == 4;
  }

  private static List<List<Json>> runsOf(Json shape) {
    if (shape.isObject()) {
      return runsOf(shape.find("geometries").orElseGet(() -> shape.get("coordinates")));
    }
    if (isPosition(shape)) {
      return List.of(List.of(shape));
    }
    return !shape.elements().isEmpty() && isPosition(shape.elements().get(0))
        ? List.of(shape.elements())
        : shape.elements().stream().flatMap(part -> runsOf(part).stream()).toList();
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
}
