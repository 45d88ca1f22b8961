package org.distrep.corpus.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.distrep.corpus.Case;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Shape;
import org.distrep.corpus.Size;
import org.distrep.corpus.internal.document.CaseJson;
import org.distrep.corpus.internal.document.JsonContainers;
import org.distrep.corpus.internal.entry.Attributes;
import org.distrep.corpus.internal.entry.Entries;
import org.distrep.corpus.internal.entry.EntryShapes;
import org.distrep.corpus.internal.export.Exports;
import org.distrep.corpus.internal.geo.Globe;
import org.distrep.corpus.internal.table.Table;
import org.distrep.corpus.internal.text.Limits;
import org.distrep.corpus.internal.text.ReadSettings;
import org.distrep.corpus.internal.text.Text;
import org.distrep.corpus.json.Json;

/**
 * An instance as it was read, with what its file said besides: its coordinate system, and each
 * entry's other fields. {@link AnswerFiles#write(Path, SourceFile, List, Norm)} carries those
 * through.
 */
public final class SourceFile {
  private final Case stored;
  private final Optional<Json> crs;
  private final List<Attributes> attributes;
  private final Optional<Size> label;
  private final boolean shifted;
  private final boolean anchors;
  private final IntFunction<Optional<Shape>> geometries;

  SourceFile(Instance instance) {
    this(
        Case.of("", instance),
        Optional.empty(),
        List.of(),
        Optional.empty(),
        false,
        false,
        entry -> Optional.empty());
  }

  private SourceFile(
      Case stored,
      Optional<Json> crs,
      List<Attributes> attributes,
      Optional<Size> label,
      boolean shifted,
      boolean anchors,
      IntFunction<Optional<Shape>> geometries) {
    this.geometries = geometries;
    this.anchors = anchors;
    this.shifted = shifted;
    this.stored = stored;
    this.crs = crs;
    this.attributes = attributes;
    this.label = label;
  }

  /** Reads a file as {@link InstanceFiles#read(Path, ReadOptions)} does. */
  public static SourceFile read(Path file, ReadOptions options) {
    return Text.parse(
        file, options.settings(), (text, named) -> parse(text, file.toString(), options, named));
  }

  /** Reads a stream to its end, as a file of the given name. */
  public static SourceFile read(InputStream in, String name, ReadOptions options) {
    return Text.parse(
        in, name, options.settings(), (text, named) -> parse(text, name, options, named));
  }

  /** Returns the rectangles, in the file's coordinates, and any known answers. */
  public Case stored() {
    return stored;
  }

  /** Tells whether the file gives points without a box, which may be taken as anchors. */
  public boolean holdsAnchors() {
    return anchors;
  }

  /**
   * Returns this file with other rectangles for its entries, within which their points are written.
   */
  public SourceFile confinedTo(List<Rectangle> room) {
    return new SourceFile(
        Case.of(stored.name(), stored.instance().withRectangles(room)),
        crs,
        attributes,
        label,
        shifted,
        anchors,
        geometries);
  }

  /**
   * Returns the indices of the points that lie outside their entries' geometries, of which the
   * instance may hold only the bounding boxes. In a file past the limit on vertices it finds none.
   */
  public List<Integer> outsideGeometries(List<Point> points) {
    List<Point> placed = unwrap(points);
    return IntStream.range(0, Math.min(placed.size(), stored.instance().size()))
        .filter(
            i -> geometries.apply(i).filter(shape -> !shape.contains(placed.get(i))).isPresent())
        .boxed()
        .toList();
  }

  /**
   * Returns points as they are written. After {@link Antimeridian#SHIFT} the rectangles may lie
   * past 180, and this brings longitudes back within ±180.
   */
  public List<Point> wrap(List<Point> points) {
    return shifted ? points.stream().map(Globe::wrap).toList() : points;
  }

  /** Undoes {@link #wrap}. */
  public List<Point> unwrap(List<Point> points) {
    return shifted ? unwrap(points, stored.instance()) : points;
  }

  /** Moves each point by whole turns to its rectangle. */
  static List<Point> unwrap(List<Point> points, Instance instance) {
    return points.size() != instance.size()
        ? points
        : IntStream.range(0, points.size())
            .mapToObj(i -> Globe.unwrap(points.get(i), instance.get(i)))
            .toList();
  }

  Optional<Json> crs() {
    return crs;
  }

  Exports exports() {
    return new Exports(stored.instance(), attributes);
  }

  Optional<Size> label() {
    return label;
  }

  /** Reads rectangles, or else, if not one is understood and the options allow it, anchors. */
  private static SourceFile parse(Text text, String name, ReadOptions options, ReadSettings named) {
    List<String> warnings = new ArrayList<>();
    Entries entries =
        new Entries(
            options.request(
                Optional.empty(),
                new ReadSettings(named.encoding(), named.numberStyle(), warnings::add)));
    try {
      return parse(text, name, options, entries);
    } catch (InputException asRectangles) {
      if (entries.hasBegun() || !options.admitsAnchors()) {
        throw asRectangles;
      }
      warnings.clear();
      Entries anchors =
          new Entries(
              options
                  .withBox(Size.parse("0"))
                  .request(Optional.empty(), entries.request().settings()));
      try {
        return parse(text, name, options, anchors);
      } catch (InputException asAnchors) {
        throw anchors.hasBegun() ? asAnchors : asRectangles;
      }
    } finally {
      warnings.forEach(named::warn);
    }
  }

  private static SourceFile parse(Text text, String name, ReadOptions options, Entries entries) {
    Optional<Json> document = read(text, entries);
    Optional<Json> ownForm =
        document.filter(
            held ->
                Stream.of("rectangles", "points", "anchors")
                    .anyMatch(field -> held.find(field).isPresent()));
    ownForm.ifPresent(entries::nameBy);
    ownForm.or(() -> document.filter(SourceFile::isOurs)).ifPresent(entries::sizeBy);
    ownForm.filter(held -> held.find("rectangles").isPresent()).ifPresent(entries::shapeBy);
    Instance once = entries.instance();
    if (entries.request().wantsShapes() && entries.request().hasOwnSizes()) {
      throw new InputException(
          "--sizes own makes an item of each box, so it does not go with --shapes");
    }
    int count = options.count();
    if ((long) count * once.size() > Limits.RECTANGLES) {
      throw new InputException(
          "--count " + count + " asks for more than the limit of " + Limits.RECTANGLES + " points");
    }
    List<Integer> repeated =
        IntStream.range(0, count * once.size()).mapToObj(i -> i / count).toList();
    Instance instance = count == 1 ? once : once.subset(repeated);
    // What the file knows of its optimum does not hold for other sizes, or for more points.
    Case stored =
        ownForm
            .filter(any -> !options.choosesSizes() && count == 1)
            .map(held -> CaseJson.read(held, name, instance))
            .orElseGet(() -> Case.of(name, instance));
    EntryShapes shapes = entries.shapes();
    return new SourceFile(
        stored,
        entries.crs(),
        repeated.stream().map(entries.attributes()::get).toList(),
        options.label(),
        entries.isShifted(),
        entries.holdsAnchors() && !options.hasBox(),
        i -> shapes.of(i / count));
  }

  private static boolean isOurs(Json document) {
    return document
        .find("format")
        .filter(format -> format.toString().startsWith("\"distrep-"))
        .isPresent();
  }

  /** Reads a table or JSON, and returns the JSON object that held the entries, if one did. */
  static Optional<Json> read(Text text, Entries entries) {
    Optional<Json> document = Optional.empty();
    if (text.isJson()) {
      document = JsonContainers.read(text, entries);
    } else {
      Table.read(text, entries);
    }
    entries.finish(document.filter(SourceFile::isOurs).isPresent());
    return document;
  }
}
