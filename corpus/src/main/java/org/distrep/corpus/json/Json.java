package org.distrep.corpus.json;

import java.io.Reader;
import java.io.StringReader;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.KnownOptimum;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Shape;
import org.distrep.corpus.Size;
import org.distrep.corpus.Surd;
import org.jspecify.annotations.Nullable;

/**
 * A parsed JSON value. Every accessor that finds something other than it asks for throws an {@link
 * InputException} that names the line and column.
 */
public final class Json {
  /** A number as it was written. */
  record Literal(String text) {}

  private final @Nullable Object value;
  private final int line;
  private final int column;

  Json(@Nullable Object value, int line, int column) {
    this.value = value;
    this.line = line;
    this.column = column;
  }

  /** Parses a text that holds one value. */
  public static Json parse(String text) {
    return parse(new StringReader(text), Map.of());
  }

  /**
   * Parses a text without keeping its long arrays. The elements of a top-level field that has a
   * consumer go to that consumer one by one, and the field is left empty. The key {@code ""} stands
   * for a text that is itself an array.
   */
  public static Json parse(Reader text, Map<String, Consumer<Json>> streamed) {
    return JsonReader.read(text, streamed);
  }

  /**
   * Parses values that follow one another, as in JSON Lines, and hands each on once it has ended.
   * Long arrays are streamed as by {@link #parse(Reader, Map)}.
   */
  public static void parseEach(
      Reader text, Map<String, Consumer<Json>> streamed, Consumer<Json> action) {
    JsonReader.readEach(text, streamed, action);
  }

  /** Tells whether this is an object. */
  public boolean isObject() {
    return value instanceof Map;
  }

  /** Tells whether this is null. */
  public boolean isNull() {
    return value == null;
  }

  /** Tells whether this is an array. */
  public boolean isArray() {
    return value instanceof List;
  }

  /** Tells whether this is a number, as opposed to a string that holds one. */
  public boolean isNumber() {
    return value instanceof Literal;
  }

  /** Returns the fields of an object, in their order. */
  @SuppressWarnings("unchecked") // JsonReader builds no other kind of map.
  public Map<String, Json> fields() {
    if (value instanceof Map<?, ?> map) {
      return Collections.unmodifiableMap((Map<String, Json>) map);
    }
    throw error("expected an object");
  }

  /** Returns a field of an object, unless it is absent or null. */
  public Optional<Json> find(String name) {
    return Optional.ofNullable(fields().get(name)).filter(field -> field.value != null);
  }

  /** Returns a field that an object must have. */
  public Json get(String name) {
    return find(name).orElseThrow(() -> error("the field \"" + name + "\" is missing"));
  }

  /** Returns the elements of an array. */
  @SuppressWarnings("unchecked") // JsonReader builds no other kind of list.
  public List<Json> elements() {
    if (value instanceof List<?> list) {
      return Collections.unmodifiableList((List<Json>) list);
    }
    throw error("expected an array");
  }

  /** Returns a string, or a number or a boolean as it was written. */
  public String text() {
    if (value instanceof Literal literal) {
      return literal.text;
    }
    if (value instanceof String || value instanceof Boolean) {
      return value.toString();
    }
    throw error("expected a number or a string");
  }

  /** Converts {@link #text}, adding this value's place to any refusal. */
  public <T> T as(Function<String, T> parser) {
    String text = text();
    return locating(() -> parser.apply(text));
  }

  /** Runs a step that builds on this value, adding this value's place to any refusal. */
  public <T> T locating(Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      throw e.at(place());
    }
  }

  /** Returns the exact value of a number, or of a string such as {@code "1/3"}. */
  public BigFraction fraction() {
    return as(Rationals::parse);
  }

  /** Returns a whole number. */
  public long integer() {
    try {
      return Long.parseLong(text());
    } catch (NumberFormatException e) {
      throw new InputException(place() + ": expected a whole number", e);
    }
  }

  /** Returns a point written {@code [x, y]}. */
  public Point point() {
    if (elements().size() != 2) {
      throw error("a point has 2 coordinates, not " + elements().size());
    }
    return new Point(elements().get(0).as(Surd::parse), elements().get(1).as(Surd::parse));
  }

  /** Returns an array of points. */
  public List<Point> points() {
    return elements().stream().map(Json::point).toList();
  }

  /** Returns the instance in the fields that {@link JsonObject#instance} writes. */
  public Instance instance() {
    List<Rectangle> rectangles =
        get("rectangles").elements().stream().map(Json::rectangle).toList();
    List<String> names =
        names(rectangles.size()).orElse(Collections.nCopies(rectangles.size(), ""));
    List<Shape> shapes = shapes(rectangles.size());
    if (!shapes.isEmpty() && !shapes.stream().map(Shape::bounds).toList().equals(rectangles)) {
      throw get("shapes").error("the rectangles are not the bounding boxes of these shapes");
    }
    return new Instance(rectangles, names, sizes(rectangles.size()), shapes);
  }

  /**
   * Returns the field {@code shapes}, which must hold the given number of geometries, or else none.
   */
  public List<Shape> shapes(int count) {
    return listed("shapes", count).stream().map(ShapeJson::read).toList();
  }

  /** Returns the field {@code sizes}, which must hold the given number of them, or else none. */
  public List<Size> sizes(int count) {
    return listed("sizes", count).stream().map(Json::size).toList();
  }

  private List<Json> listed(String field, int count) {
    List<Json> listed = find(field).map(Json::elements).orElse(List.of());
    if (find(field).isPresent() && listed.size() != count) {
      throw get(field).error("expected " + count + " " + field + ", not " + listed.size());
    }
    return listed;
  }

  private Size size() {
    if (!isArray() || elements().size() != 2) {
      throw error("a size is [width, height]");
    }
    BigFraction width = elements().get(0).fraction();
    BigFraction height = elements().get(1).fraction();
    if (width.signum() + height.signum() == 1) {
      throw error("both sides of a size must be positive, or both 0 for a bare point");
    }
    return locating(() -> new Size(width, height));
  }

  /** Returns the field {@code names}, if there is one. It must hold the given number of them. */
  public Optional<List<String>> names(int count) {
    return find("names").map(any -> listed("names", count).stream().map(Json::text).toList());
  }

  /** Returns the distance in the field that {@link JsonObject#distance} writes, if there is one. */
  public Optional<Distance> distance(String name, Norm norm) {
    Optional<Json> field = find(JsonObject.distanceField(name, norm));
    if (field.isPresent() && field.get().fraction().signum() < 0) {
      throw field.get().error("a distance cannot be negative");
    }
    return field.map(measure -> new Distance(norm, measure.fraction()));
  }

  /**
   * Returns an object with a norm, bounds on the optimum and perhaps points that reach the lower.
   */
  public KnownOptimum knownOptimum() {
    Norm norm = get("norm").as(Norm::parse);
    Distance lower = bound("lower", norm).orElse(Distance.zero(norm));
    Optional<Distance> upper = bound("upper", norm);
    List<Point> witness = find("points").map(Json::points).orElse(List.of());
    List<Integer> core =
        find("core").map(Json::elements).orElse(List.of()).stream().map(Json::index).toList();
    return locating(() -> new KnownOptimum(lower, upper, witness, core));
  }

  /** Refuses an object that names one of our formats at a version later than this program's. */
  public void requireKnownVersion() {
    if (find("format").filter(format -> format.text().startsWith("distrep-")).isPresent()
        && get("version").fraction().compareTo(BigFraction.of(JsonObject.VERSION)) > 0) {
      throw get("version").error("this version of the format needs a later distrep");
    }
  }

  /** Returns a refusal that names this value's place. */
  public InputException error(String cause) {
    return new InputException(place() + ": " + cause);
  }

  /** Reads a bound as a length or as a square, in any norm, so that neither form is dropped. */
  private Optional<Distance> bound(String name, Norm norm) {
    Optional<Distance> usual = distance(name, norm);
    if (usual.isPresent()) {
      return usual;
    }
    if (norm.isSquared()) {
      return distance(name, Norm.L1).map(length -> Distance.ofLength(norm, length.measure()));
    }
    Optional<Surd> root = distance(name, Norm.L2).map(square -> Surd.sqrt(square.measure()));
    if (root.isPresent() && !root.get().isRational()) {
      throw get(JsonObject.distanceField(name, Norm.L2))
          .error("in " + norm.id() + " a bound is a fraction: give it as \"" + name + "\"");
    }
    return root.map(length -> new Distance(norm, length.toFraction()));
  }

  /** Returns the value as JSON on one line, with its numbers as they were written. */
  @Override
  public String toString() {
    if (isObject()) {
      return fields().entrySet().stream()
          .map(field -> JsonObject.quoted(field.getKey()) + ": " + field.getValue())
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (value instanceof Literal literal) {
      // NaN and the infinities are read, but JSON has no way to write them.
      return Character.isDigit(literal.text.charAt(literal.text.length() - 1))
          ? literal.text
          : "null";
    }
    return value instanceof String text ? JsonObject.quoted(text) : String.valueOf(value);
  }

  private int index() {
    if (integer() < 0 || integer() > Integer.MAX_VALUE) {
      throw error("expected an index, counted from 0");
    }
    return (int) integer();
  }

  private Rectangle rectangle() {
    List<BigFraction> values = elements().stream().map(Json::fraction).toList();
    if (values.size() != 4) {
      throw error("a rectangle has 4 coordinates, not " + values.size());
    }
    return locating(
        () -> new Rectangle(values.get(0), values.get(1), values.get(2), values.get(3)));
  }

  private String place() {
    return "line " + line + ", column " + column;
  }
}
