package org.distrep.corpus.internal.column;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;

/** A set of column names that give a rectangle or a point, and what those names mean. */
public record Scheme(Meaning meaning, List<String> columns) {
  /** How the values of the columns make a rectangle. */
  public enum Meaning {
    /** The lesser corner, then the greater. */
    BOUNDS,
    /** Bounds on a globe, where west above east means that the box crosses the antimeridian. */
    COMPASS,
    /** Opposite corners, in either order. */
    CORNERS,
    /** The lesser corner, then width and height. */
    SIZE,
    POINT
  }

  /** The first of each list is what a table without a header holds. */
  public static final List<Scheme> RECTANGLES =
      List.of(
          of(Meaning.BOUNDS, "xmin ymin xmax ymax"),
          of(Meaning.BOUNDS, "minx miny maxx maxy"),
          of(Meaning.BOUNDS, "left bottom right top"),
          of(Meaning.COMPASS, "west south east north"),
          of(Meaning.COMPASS, "minlon minlat maxlon maxlat"),
          of(Meaning.COMPASS, "lonmin latmin lonmax latmax"),
          of(Meaning.CORNERS, "x1 y1 x2 y2"),
          of(Meaning.CORNERS, "x0 y0 x1 y1"),
          of(Meaning.SIZE, "x y width height"),
          of(Meaning.SIZE, "x y w h"),
          of(Meaning.SIZE, "xmin ymin width height"),
          of(Meaning.SIZE, "left bottom width height"));

  public static final List<Scheme> POINTS =
      List.of(
          of(Meaning.POINT, "x y"),
          of(Meaning.POINT, "lon lat"),
          of(Meaning.POINT, "longitude latitude"));

  /** The names of a name column, the likeliest first. */
  public static final List<String> NAMES = List.of("name", "label", "title", "id");

  private static final Pattern DECORATION =
      Pattern.compile("\\([^()]*+\\)|\\[[^\\[\\]]*+]|[^\\p{L}\\p{N}]");

  private static Scheme of(Meaning meaning, String columns) {
    return new Scheme(meaning, List.of(columns.split(" ")));
  }

  /** Reduces {@code X_Min (m)} to {@code xmin}. */
  public static String key(String heading) {
    return DECORATION.matcher(heading).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /** Returns the scheme whose columns are all among the keys, and refuses if two contend. */
  public static Optional<Scheme> match(List<Scheme> schemes, List<String> keys) {
    List<Scheme> found =
        schemes.stream().filter(scheme -> keys.containsAll(scheme.columns)).toList();
    // Beside two corners, a width and a height are mere extras.
    if (found.size() > 1
        && (found.get(1).meaning != Meaning.SIZE || found.get(0).meaning == Meaning.SIZE)) {
      throw new InputException(
          "both " + found.get(0) + " and " + found.get(1) + " could be meant: keep one set");
    }
    for (String column : found.isEmpty() ? List.<String>of() : found.get(0).columns) {
      if (keys.indexOf(column) != keys.lastIndexOf(column)) {
        throw new InputException("two columns are named " + column);
      }
    }
    return found.stream().findFirst();
  }

  /**
   * Builds a rectangle from the values of the columns.
   *
   * @param refusal makes the error for a column, given its position in this scheme and the cause
   */
  public Rectangle rectangle(
      List<BigFraction> values, BiFunction<Integer, String, InputException> refusal) {
    for (int low = 0; low < 2 && meaning != Meaning.CORNERS; low++) {
      int high = low + 2;
      if (meaning == Meaning.SIZE && values.get(high).signum() < 0) {
        throw refusal.apply(high, describe(high, values) + " is negative");
      }
      if (meaning != Meaning.SIZE && values.get(low).compareTo(values.get(high)) > 0) {
        String advice =
            meaning == Meaning.COMPASS && low == 0
                ? "a box across the antimeridian must be split or shifted"
                : "for corners in either order, name the columns x1,y1,x2,y2";
        throw refusal.apply(
            low, describe(low, values) + " is above " + describe(high, values) + "; " + advice);
      }
    }
    BigFraction x = values.get(0);
    BigFraction y = values.get(1);
    return meaning == Meaning.SIZE
        ? new Rectangle(x, y, x.add(values.get(2)), y.add(values.get(3)))
        : Rectangle.spanning(x, y, values.get(2), values.get(3));
  }

  private String describe(int column, List<BigFraction> values) {
    return columns.get(column) + " " + Rationals.formatDecimal(values.get(column));
  }

  @Override
  public String toString() {
    return String.join(",", columns);
  }
}
