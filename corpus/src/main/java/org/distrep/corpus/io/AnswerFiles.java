package org.distrep.corpus.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Answer;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.internal.column.Goal;
import org.distrep.corpus.internal.document.StatedDistance;
import org.distrep.corpus.internal.entry.Entries;
import org.distrep.corpus.internal.export.DecimalPoints;
import org.distrep.corpus.internal.export.FileKind;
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
    return Text.parse(
        file, options.settings(), (text, named) -> parse(text, instance, options, named));
  }

  /** Reads a stream to its end, as a file of the given name. */
  public static Answer read(InputStream in, String name, Instance instance, ReadOptions options) {
    return Text.parse(
        in, name, options.settings(), (text, named) -> parse(text, instance, options, named));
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
    return write(file, new SourceFile(instance), points, norm);
  }

  /**
   * Does the same for an instance as it was read. CSV and GeoJSON carry its other fields through.
   * The points are in the file's coordinates. If it was read with a label, the distance is in
   * labels.
   */
  public static Answer write(Path file, SourceFile source, List<Point> points, Norm norm) {
    Instance instance = source.stored().instance();
    Answer answer = asWritten(file, source, points, norm);
    List<Point> written = answer.points();
    JsonObject json = JsonObject.document("answer").put("norm", norm.id());
    source.label().ifPresent(label -> json.put("label", label.toString()));
    json.distance("distance", norm, answer.claimed());
    if (instance.hasSizes()) {
      json.put("sizes", instance.sizes());
    }
    WholeFile.write(
        file,
        switch (FileKind.of(file)) {
          case CSV ->
              writer ->
                  source
                      .exports()
                      .csv(
                          Goal.POINTS,
                          i -> asBox(written.get(i)).coordinates().subList(0, 2),
                          writer);
          case JSON ->
              (instance.hasNames() ? json.put("names", instance.names()) : json)
                      .put("points", written)
                  ::writeTo;
          case GEOJSON ->
              source
                      .exports()
                      .geoJson(
                          source.crs().map(crs -> json.put("crs", crs)).orElse(json),
                          i -> asBox(written.get(i)))
                  ::writeTo;
        });
    return answer;
  }

  /** Returns what {@link #write(Path, SourceFile, List, Norm)} would, and writes nothing. */
  public static Answer asWritten(Path file, SourceFile source, List<Point> points, Norm norm) {
    Instance instance = source.stored().instance();
    List<Point> inside = source.unwrap(points);
    Optional<String> fault = Answer.of(inside).fault(instance);
    if (fault.isPresent()) {
      throw new IllegalArgumentException(fault.get());
    }
    List<Point> written =
        source.wrap(
            FileKind.of(file) == FileKind.JSON
                ? inside
                : DecimalPoints.round(instance, inside, norm));
    List<Point> readBack = source.unwrap(written);
    return new Answer(
        written,
        Optional.of(norm),
        ClosestPair.of(
                instance,
                source.label().map(label -> label.measure(readBack)).orElse(readBack),
                norm)
            .map(ClosestPair::distance));
  }

  private static Answer parse(
      Text text, Instance instance, ReadOptions options, ReadSettings named) {
    Entries entries = new Entries(options.request(Optional.of(instance), named));
    Optional<Json> document = SourceFile.read(text, entries);
    List<Point> points = entries.points();
    refuseUnnamedTotal(points, instance);
    document.ifPresent(entries::nameBy);
    List<Point> ordered = inOrder(instance, points, entries.names());
    Optional<Norm> norm = document.flatMap(held -> held.find("norm")).map(id -> id.as(Norm::parse));
    return new Answer(
        options.shifts() ? SourceFile.unwrap(ordered, instance) : ordered,
        norm,
        document.flatMap(
            held ->
                StatedDistance.of(
                    held,
                    norm.or(options::norm),
                    options.label(),
                    measuredAlike(held, instance),
                    named)));
  }

  /**
   * Tells whether a document's distances are in the instance's sizes, as those of a bare reply are.
   */
  private static boolean measuredAlike(Json document, Instance instance) {
    if (document.find("format").isEmpty()) {
      return true;
    }
    if (document.find("sizes").isPresent() && !instance.hasSizes()) {
      throw document
          .get("sizes")
          .error("these points are measured in sizes: give the same --sizes");
    }
    return document
        .find("sizes")
        .map(listed -> document.sizes(listed.elements().size()))
        .orElse(List.of())
        .equals(instance.sizes());
  }

  private static void refuseUnnamedTotal(List<Point> points, Instance instance) {
    int n = instance.size();
    if (n > 1 && points.size() == n + 1 && points.stream().allMatch(Point::isRational)) {
      BigFraction x =
          points.stream()
              .limit(n)
              .map(p -> p.x().toFraction())
              .reduce(BigFraction.ZERO, BigFraction::add);
      BigFraction y =
          points.stream()
              .limit(n)
              .map(p -> p.y().toFraction())
              .reduce(BigFraction.ZERO, BigFraction::add);
      if (points.get(n).equals(Point.of(x, y))) {
        throw new InputException("the last row is the total of the others: delete it");
      }
    }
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

  private static Rectangle asBox(Point point) {
    BigFraction x = point.x().toFraction();
    BigFraction y = point.y().toFraction();
    return new Rectangle(x, y, x, y);
  }
}
