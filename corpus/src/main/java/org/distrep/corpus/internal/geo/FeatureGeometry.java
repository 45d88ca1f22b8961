package org.distrep.corpus.internal.geo;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Shape;
import org.distrep.corpus.internal.text.Cells;
import org.distrep.corpus.internal.text.Limits;
import org.distrep.corpus.json.Json;

/**
 * A shape as runs of positions, each held as a rectangle that is a single point.
 *
 * @param type its kind as GeoJSON or WKT names it, in lower case
 * @param roles what each path is
 * @param elevation a third coordinate, if any position has one
 * @param crs the system that the geometry itself names
 */
public record FeatureGeometry(
    String type,
    List<List<Rectangle>> paths,
    List<Role> roles,
    Optional<BigFraction> elevation,
    Optional<Crs> crs) {
  /** What a run of positions stands for. */
  enum Role {
    SHELL,
    HOLE,
    LINE,
    POINTS,
    BOX,
    UNKNOWN
  }

  private record Run(List<Json> positions, Role role) {}

  /** The shape of a feature that has none. */
  public static final FeatureGeometry NONE =
      new FeatureGeometry("", List.of(), List.of(), Optional.empty(), Optional.empty());

  /** Reads a GeoJSON geometry. */
  public static FeatureGeometry of(Json shape) {
    List<Run> runs = runsOf(shape, Role.UNKNOWN);
    return new FeatureGeometry(
        typeOf(shape),
        runs.stream()
            .map(run -> run.positions.stream().map(FeatureGeometry::position).toList())
            .toList(),
        runs.stream().map(Run::role).toList(),
        runs.stream()
            .flatMap(run -> run.positions.stream())
            .flatMap(position -> position.elements().stream().skip(2).limit(1))
            .filter(third -> third.isNumber() && !Cells.isMissing(third.text()))
            .findFirst()
            .map(third -> third.as(Limits::coordinate)),
        shape.find("crs").map(Crs::of));
  }

  /** Returns a coordinate of a GeoJSON geometry that is null or empty, if there is one. */
  public static Optional<Json> missingCoordinate(Json shape) {
    return runsOf(shape, Role.UNKNOWN).stream()
        .flatMap(run -> run.positions.stream())
        .flatMap(position -> position.elements().stream().limit(2))
        .filter(value -> value.isNull() || Cells.isMissing(value.text()))
        .findFirst();
  }

  public Optional<Rectangle> boundingBox() {
    return paths.stream().flatMap(List::stream).reduce(Rectangle::union);
  }

  public int vertexCount() {
    return paths.stream().mapToInt(List::size).sum();
  }

  /** Returns the shape of a geometry that has a position. */
  public Shape toShape() {
    List<List<List<Point>>> polygons = new ArrayList<>();
    List<List<Point>> lines = new ArrayList<>();
    for (int k = 0; k < paths.size(); k++) {
      List<Point> path = paths.get(k).stream().map(at -> Point.of(at.xmin(), at.ymin())).toList();
      switch (roles.get(k)) {
        case SHELL -> polygons.add(new ArrayList<>(List.of(path)));
        case HOLE -> polygons.get(polygons.size() - 1).add(path);
        case LINE -> lines.add(path);
        case POINTS -> path.forEach(point -> lines.add(List.of(point)));
        case BOX -> {
          Shape box = Shape.of(paths.get(k).get(0).union(paths.get(k).get(1)));
          polygons.addAll(box.polygons());
          lines.addAll(box.lines());
        }
        case UNKNOWN ->
            throw new InputException(
                "a geometry of the type \"%.40s\" is no polygon, line or point".formatted(type));
      }
    }
    return Shape.of(polygons, lines);
  }

  /** Tells whether {@link #toShape} knows what every path is. */
  public boolean isShape() {
    return !roles.contains(Role.UNKNOWN);
  }

  public boolean isPoint() {
    return paths.size() == 1 && paths.get(0).size() == 1;
  }

  /**
   * An axis-parallel line fills its box, and so does one ring that runs once along all its sides.
   */
  public boolean fills(Rectangle box) {
    if (box.isPoint()) {
      return true;
    }
    if (paths.size() != 1 || roles.get(0) == Role.POINTS) {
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
    return type.endsWith("polygon") && sidesRun.size() == 4 && toShape().contains(box.centre());
  }

  private static String typeOf(Json shape) {
    return shape.find("type").map(Json::text).orElse("").toLowerCase(Locale.ROOT);
  }

  private static List<Run> runsOf(Json shape, Role role) {
    if (shape.isObject()) {
      return runsOf(
          shape.find("geometries").orElseGet(() -> shape.get("coordinates")),
          switch (typeOf(shape)) {
            case "polygon", "multipolygon" -> Role.SHELL;
            case "linestring", "multilinestring" -> Role.LINE;
            case "point", "multipoint" -> Role.POINTS;
            default -> Role.UNKNOWN;
          });
    }
    if (isPosition(shape) || isPath(shape)) {
      return List.of(new Run(isPath(shape) ? shape.elements() : List.of(shape), role));
    }
    List<Run> runs = new ArrayList<>();
    for (Json part : shape.elements()) {
      runs.addAll(
          runsOf(part, role == Role.SHELL && !runs.isEmpty() && isPath(part) ? Role.HOLE : role));
    }
    return runs;
  }

  private static boolean isPath(Json value) {
    return value.isArray() && !value.elements().isEmpty() && isPosition(value.elements().get(0));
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
