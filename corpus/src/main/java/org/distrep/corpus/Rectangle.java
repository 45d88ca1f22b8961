package org.distrep.corpus;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A closed axis-aligned rectangle. Segments and single points are rectangles too.
 *
 * @param xmin the left edge
 * @param ymin the bottom edge
 * @param xmax the right edge
 * @param ymax the top edge
 */
public record Rectangle(BigFraction xmin, BigFraction ymin, BigFraction xmax, BigFraction ymax) {
  /** Refuses a minimum above its maximum with {@link InputException}. */
  public Rectangle {
    Rationals.requireSoundLibrary();
    requireOrdered("x", xmin, xmax);
    requireOrdered("y", ymin, ymax);
    xmin = Rationals.normalize(xmin);
    ymin = Rationals.normalize(ymin);
    xmax = Rationals.normalize(xmax);
    ymax = Rationals.normalize(ymax);
  }

  /** Returns the rectangle with the given whole coordinates. */
  public static Rectangle of(long xmin, long ymin, long xmax, long ymax) {
    return new Rectangle(
        BigFraction.of(xmin), BigFraction.of(ymin), BigFraction.of(xmax), BigFraction.of(ymax));
  }

  /** Returns the rectangle with the opposite corners (x1, y1) and (x2, y2), in either order. */
  public static Rectangle spanning(BigFraction x1, BigFraction y1, BigFraction x2, BigFraction y2) {
    return new Rectangle(
        Rationals.min(x1, x2), Rationals.min(y1, y2), Rationals.max(x1, x2), Rationals.max(y1, y2));
  }

  /** Returns xmin, ymin, xmax and ymax. */
  public List<BigFraction> coordinates() {
    return List.of(xmin, ymin, xmax, ymax);
  }

  /** Returns xmax − xmin. */
  public BigFraction width() {
    return xmax.subtract(xmin);
  }

  /** Returns ymax − ymin. */
  public BigFraction height() {
    return ymax.subtract(ymin);
  }

  /** Returns the point where the diagonals cross. */
  public Point centre() {
    return Point.of(xmin.add(xmax).divide(2), ymin.add(ymax).divide(2));
  }

  /** Tells whether the rectangle is a single point. */
  public boolean isPoint() {
    return xmin.equals(xmax) && ymin.equals(ymax);
  }

  /** Tells whether the point lies inside or on the boundary. */
  public boolean contains(Point point) {
    return between(xmin, point.x(), xmax) && between(ymin, point.y(), ymax);
  }

  /** Returns the least rectangle that holds both. */
  public Rectangle union(Rectangle other) {
    return new Rectangle(
        Rationals.min(xmin, other.xmin),
        Rationals.min(ymin, other.ymin),
        Rationals.max(xmax, other.xmax),
        Rationals.max(ymax, other.ymax));
  }

  /** Returns {@code [xmin, ymin, xmax, ymax]}. */
  @Override
  public String toString() {
    return coordinates().stream()
        .map(Rationals::formatDecimal)
        .collect(Collectors.joining(", ", "[", "]"));
  }

  private static boolean between(BigFraction low, Surd value, BigFraction high) {
    return Surd.of(low).compareTo(value) <= 0 && value.compareTo(Surd.of(high)) <= 0;
  }

  private static void requireOrdered(String axis, BigFraction min, BigFraction max) {
    if (min.compareTo(max) > 0) {
      throw new InputException(
          "%smin %s is above %smax %s"
              .formatted(axis, Rationals.formatDecimal(min), axis, Rationals.formatDecimal(max)));
    }
  }
}
