package org.distrep.corpus.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Answer;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.internal.column.Scheme;
import org.distrep.corpus.internal.export.DecimalPoints;
import org.distrep.corpus.internal.export.Exports;
import org.distrep.corpus.internal.export.FileKind;
import org.distrep.corpus.internal.geo.Features;
import org.distrep.corpus.internal.table.Table;
import org.distrep.corpus.internal.text.ReadSettings;
import org.distrep.corpus.internal.text.Text;
import org.distrep.corpus.json.Json;
import org.distrep.corpus.json.JsonObject;

/**
 * Reads and writes points. JSON holds them exactly. CSV and GeoJSON hold decimals, each inside its
 * rectangle. Whatever is malformed is an {@link InputException} that names file, place and cause.
 */
public final class AnswerFiles {
  private AnswerFiles() {}

  /**
   * Reads points from a table, JSON or GeoJSON. If they bear the instance's names in another order,
   * as after sorting a sheet, and no name is repeated, they are put in the instance's order.
   */
  public static Answer read(Path file, Instance instance, ReadOptions options) {
    return Text.parse(file, options.settings(), (text, named) -> parse(text, instance, named));
  }

  /** Reads a stream to its end, as a file of the given name. */
  public static Answer read(InputStream in, String name, Instance instance, ReadOptions options) {
    return Text.parse(in, name, options.settings(), (text, named) -> parse(text, instance, named));
  }

  /** Refuses a file that {@link #write} would refuse for its name, before any work is spent. */
  public static void requireWritable(Path file) {
    FileKind.of(file);
    WholeFile.requireFolder(file);
  }

  /**
   * Writes valid points as CSV, JSON or GeoJSON, by the file's extension.
   *
   * @return the points as the file holds them, and the distance that those reach
   * @throws IllegalArgumentException if the points are not valid for the instance
   */
  public static Answer write(Path file, Instance instance, List<Point> points, Norm norm) {
    Optional<String> fault = Answer.of(points).fault(instance);
    if (fault.isPresent()) {
      throw new IllegalArgumentException(fault.get());
    }
    FileKind kind = FileKind.of(file);
    List<Point> written =
        kind == FileKind.JSON ? points : DecimalPoints.round(instance, points, norm);
    Optional<Distance> distance = ClosestPair.of(written, norm).map(ClosestPair::distance);
    JsonObject json =
        JsonObject.document("answer").put("norm", norm.id()).distance("distance", norm, distance);
    WholeFile.write(
        file,
        switch (kind) {
          case CSV ->
              writer ->
                  Exports.csv(
                      instance,
                      Scheme.POINTS.get(0),
                      i -> asBox(written.get(i)).coordinates().subList(0, 2),
                      writer);
          case JSON ->
              (instance.hasNames() ? json.put("names", instance.names()) : json)
                      .put("points", written)
                  ::writeTo;
          case GEOJSON -> Exports.geoJson(json, instance, i -> asBox(written.get(i)))::writeTo;
        });
    return new Answer(written, Optional.of(norm), distance);
  }

  private static Answer parse(Text text, Instance instance, ReadSettings options) {
    List<Point> points = new ArrayList<>();
    List<String> names = new ArrayList<>();
    if (!text.isJson()) {
      Table table = new Table(text, Scheme.POINTS, options);
      table.forEachRow(
          row -> {
            points.add(table.point(row));
            names.add(row.name());
          });
      return Answer.of(inOrder(instance, points, names));
    }
    Features features = new Features();
    Consumer<Json> addPoint = entry -> points.add(entry.point());
    Json document = text.json(Map.of("", addPoint, "points", addPoint, "features", features::add));
    if (document.isArray()) {
      return Answer.of(points);
    }
    document.requireKnownVersion();
    if (document.find("points").isEmpty() && document.find("type").isPresent()) {
      Instance marks = features.finish(document, options);
      points.addAll(asPoints(marks));
      names.addAll(marks.names());
    } else {
      document.get("points").elements().forEach(addPoint);
      document.names(points.size()).ifPresent(names::addAll);
    }
    Optional<Norm> norm = document.find("norm").map(id -> id.as(Norm::parse));
    return new Answer(inOrder(instance, points, names), norm, claimed(document, norm, options));
  }

  /** Returns the greatest distance that the document states exactly. */
  private static Optional<Distance> claimed(
      Json document, Optional<Norm> norm, ReadSettings options) {
    List<Distance> stated = new ArrayList<>();
    for (String field : List.of("distance", "lower", "distanceSquared", "lowerSquared")) {
      Optional<Json> value = document.find(field);
      boolean square = field.endsWith("Squared");
      Optional<Norm> its = square ? Optional.of(Norm.L2) : norm;
      if (value.isEmpty()) {
        continue;
      }
      BigFraction number = Rationals.max(BigFraction.ZERO, value.get().fraction());
      if (its.isEmpty() || (value.get().isNumber() && !Rationals.isInteger(number))) {
        options.warn(
            "\"" + field + "\" is not verified: that takes a \"norm\", and an exact string");
      } else {
        stated.add(square ? new Distance(Norm.L2, number) : Distance.ofLength(its.get(), number));
      }
    }
    return stated.stream().max(Comparator.comparing(Distance::squared));
  }

  private static List<Point> inOrder(Instance instance, List<Point> points, List<String> names) {
    Map<String, Point> byName = new HashMap<>();
    for (int i = 0; i < points.size() && names.size() == points.size(); i++) {
      byName.put(names.get(i), points.get(i));
    }
    boolean sameNames =
        byName.size() == points.size()
            && byName.size() == instance.size()
            && byName.keySet().equals(new HashSet<>(instance.names()));
    return sameNames ? instance.names().stream().map(byName::get).toList() : points;
  }

  private static List<Point> asPoints(Instance marks) {
    for (int i = 0; i < marks.size(); i++) {
      if (!marks.get(i).isPoint()) {
        throw new InputException("feature " + marks.label(i) + " is not a point");
      }
    }
    return marks.rectangles().stream().map(Rectangle::centre).toList();
  }

  private static Rectangle asBox(Point point) {
    BigFraction x = point.x().toFraction();
    BigFraction y = point.y().toFraction();
    return new Rectangle(x, y, x, y);
  }
}
