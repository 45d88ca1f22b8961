package org.distrep.corpus.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Point;
import org.distrep.corpus.Shape;

/** A shape as a GeoJSON geometry, in the strict form of our own documents. */
final class ShapeJson {
  private ShapeJson() {}

  static Shape read(Json geometry) {
    List<List<List<Point>>> polygons = new ArrayList<>();
    List<List<Point>> lines = new ArrayList<>();
    collect(geometry, polygons, lines);
    return geometry.locating(() -> Shape.of(polygons, lines));
  }

  private static void collect(
      Json geometry, List<List<List<Point>>> polygons, List<List<Point>> lines) {
    String type = geometry.get("type").text();
    if (type.equals("GeometryCollection")) {
      geometry.get("geometries").elements().forEach(part -> collect(part, polygons, lines));
      return;
    }
    Json coordinates = geometry.get("coordinates");
    for (Json part : type.startsWith("Multi") ? coordinates.elements() : List.of(coordinates)) {
      switch (type.replaceFirst("^Multi", "")) {
        case "Polygon" -> polygons.add(part.elements().stream().map(ShapeJson::path).toList());
        case "LineString" -> lines.add(path(part));
        case "Point" -> lines.add(List.of(vertex(part)));
        default -> throw geometry.get("type").error("expected a GeoJSON type, such as Polygon");
      }
    }
  }

  private static List<Point> path(Json positions) {
    return positions.elements().stream().map(ShapeJson::vertex).toList();
  }

  private static Point vertex(Json position) {
    if (position.elements().size() < 2) {
      throw position.error("a position needs two coordinates");
    }
    return Point.of(position.elements().get(0).fraction(), position.elements().get(1).fraction());
  }

  /**
   * Returns the fields of the geometry. Parts of one kind are joined where that keeps their order.
   */
  static Map<String, Object> write(Shape shape, Function<BigFraction, Object> number) {
    Function<List<Point>, List<?>> path =
        vertices ->
            vertices.stream()
                .map(
                    p ->
                        List.of(number.apply(p.x().toFraction()), number.apply(p.y().toFraction())))
                .toList();
    List<Part> parts =
        Stream.concat(
                shape.polygons().stream()
                    .map(rings -> new Part("Polygon", rings.stream().map(path).toList())),
                shape.lines().stream()
                    .map(
                        line ->
                            line.size() == 1
                                ? new Part("Point", path.apply(line).get(0))
                                : new Part("LineString", path.apply(line))))
            .toList();
    if (parts.size() == 1) {
      return parts.get(0).fields();
    }
    return parts.stream().map(Part::type).distinct().count() == 1
        ? new Part("Multi" + parts.get(0).type, parts.stream().map(Part::coordinates).toList())
            .fields()
        : typed("GeometryCollection", "geometries", parts.stream().map(Part::fields).toList());
  }

  private record Part(String type, Object coordinates) {
    Map<String, Object> fields() {
      return typed(type, "coordinates", coordinates);
    }
  }

  private static Map<String, Object> typed(String type, String field, Object value) {
    Map<String, Object> fields = new LinkedHashMap<>(Map.of("type", type));
    fields.put(field, value);
    return fields;
  }
}
