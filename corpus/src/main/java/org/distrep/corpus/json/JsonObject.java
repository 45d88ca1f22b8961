package org.distrep.corpus.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Shape;
import org.distrep.corpus.Size;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object under construction. A value is a string, a boolean, a number, null, a parsed {@link
 * Json}, another object or a list of values, or else a {@link Point} (two exact strings) or a
 * {@link Rectangle}, {@link Size} or {@link Shape} (numbers where a decimal is exact, and {@code
 * "p/q"} where not).
 */
public final class JsonObject {
  /**
   * The latest version of every JSON format. A document has it only if it holds sizes or shapes.
   */
  static final int VERSION = 2;

  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();
  private boolean needsLatest;

  /** Starts an empty object. */
  public JsonObject() {}

  /** Starts an object that names its format, {@code distrep-<kind>}, and the format's version. */
  public static JsonObject document(String kind) {
    return new JsonObject().put("format", "distrep-" + kind).put("version", 1);
  }

  /** Sets a field, and returns this object. */
  public JsonObject put(String name, @Nullable Object value) {
    fields.put(name, value);
    if (needsLatest(value)) {
      needsLatest = true;
      fields.computeIfPresent("version", (key, earlier) -> VERSION);
    }
    return this;
  }

  /** The elements of a list are of one kind, so a list of points is not searched. */
  private static boolean needsLatest(@Nullable Object value) {
    if (value instanceof List<?> list && !list.isEmpty()) {
      return list.get(0) instanceof JsonObject
          ? list.stream().anyMatch(JsonObject::needsLatest)
          : list.get(0) instanceof Size || list.get(0) instanceof Shape;
    }
    return value instanceof JsonObject object && object.needsLatest;
  }

  /** Sets a field to an exact distance or null. In L2 it is {@code <name>Squared}, the square. */
  public JsonObject distance(String name, Norm norm, Optional<Distance> distance) {
    return put(
        distanceField(name, norm), distance.map(d -> Rationals.format(d.measure())).orElse(null));
  }

  /** Sets a field to an exact distance. In L2 it is {@code <name>Squared}, the square. */
  public JsonObject distance(String name, Distance distance) {
    return distance(name, distance.norm(), Optional.of(distance));
  }

  /**
   * Sets the field {@code rectangles}, and {@code sizes}, {@code shapes} and {@code names} if there
   * are any.
   */
  public JsonObject instance(Instance instance) {
    put("rectangles", instance.rectangles());
    if (instance.hasSizes()) {
      put("sizes", instance.sizes());
    }
    if (instance.hasShapes()) {
      put("shapes", instance.shapes());
    }
    return instance.hasNames() ? put("names", instance.names()) : this;
  }

  /** Writes the object for people to read: a field, a rectangle or a point on each line. */
  public void writeTo(Writer out) throws IOException {
    write(this, "\n", out);
    out.write('\n');
  }

  /** Returns the object on one line. */
  @Override
  public String toString() {
    StringWriter out = new StringWriter();
    try {
      write(this, "", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  static String distanceField(String name, Norm norm) {
    return norm.isSquared() ? name + "Squared" : name;
  }

  /** The margin is what starts a line at this depth, or empty to stay on one line. */
  private static void write(@Nullable Object value, String margin, Writer out) throws IOException {
    if (value instanceof JsonObject object) {
      writeAll(object.fields.entrySet(), "{}", margin, out);
    } else if (value instanceof Map.Entry<?, ?> field) {
      write(field.getKey(), "", out);
      out.write(": ");
      write(field.getValue(), margin, out);
    } else if (value instanceof List<?> list) {
      writeAll(list, "[]", list.stream().allMatch(JsonObject::isScalar) ? "" : margin, out);
    } else if (value instanceof Point point) {
      write(List.of(point.x().toString(), point.y().toString()), "", out);
    } else if (value instanceof Rectangle rectangle) {
      write(rectangle.coordinates().stream().map(JsonObject::numberOrText).toList(), "", out);
    } else if (value instanceof Size size) {
      write(List.of(numberOrText(size.width()), numberOrText(size.height())), "", out);
    } else if (value instanceof Shape shape) {
      write(ShapeJson.write(shape, JsonObject::numberOrText), "", out);
    } else if (value instanceof Map<?, ?> map) {
      writeAll(map.entrySet(), "{}", margin, out);
    } else if (value instanceof String text) {
      out.write(quoted(text));
    } else if (value instanceof Json parsed) {
      out.write(parsed.toString());
    } else if (isScalar(value)) {
      out.write(
          value instanceof BigDecimal number ? number.toPlainString() : String.valueOf(value));
    } else {
      throw new IllegalArgumentException("no JSON form for " + value);
    }
  }

  private static void writeAll(Collection<?> items, String brackets, String margin, Writer out)
      throws IOException {
    String inner = margin.isEmpty() ? "" : margin + "  ";
    String separator = inner;
    out.write(brackets.charAt(0));
    for (Object item : items) {
      out.write(separator);
      write(item, inner, out);
      separator = inner.isEmpty() ? ", " : "," + inner;
    }
    out.append(items.isEmpty() ? "" : margin).append(brackets.charAt(1));
  }

  private static Object numberOrText(BigFraction value) {
    Optional<BigDecimal> decimal = Rationals.exactDecimal(value);
    return decimal.isPresent() ? decimal.get() : Rationals.format(value);
  }

  private static boolean isScalar(@Nullable Object value) {
    return value == null
        || value instanceof String
        || value instanceof Boolean
        || value instanceof Integer
        || value instanceof Long
        || value instanceof BigDecimal;
  }
}
