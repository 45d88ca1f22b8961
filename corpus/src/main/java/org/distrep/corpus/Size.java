package org.distrep.corpus;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A width and a height, such as those of a label or an item.
 *
 * <p>With x measured in widths and y in heights, two such labels do not overlap just when their
 * centres are at least 1 apart in L∞.
 *
 * @param width the extent in x
 * @param height the extent in y
 */
public record Size(BigFraction width, BigFraction height) {
  static final Size UNIT = new Size(BigFraction.ONE, BigFraction.ONE);

  /** Refuses a negative side with {@link InputException}. */
  public Size {
    if (width.signum() < 0 || height.signum() < 0) {
      throw new InputException("a width or a height cannot be negative");
    }
    width = Rationals.normalize(width);
    height = Rationals.normalize(height);
  }

  /**
   * Reads {@code 40x12} or {@code 0.5x1/3}, or one number for a square.
   *
   * @throws InputException for any other text
   */
  public static Size parse(String text) {
    String[] sides = text.split("[xX×]", -1);
    if (sides.length > 2 || sides[0].isBlank() || sides[sides.length - 1].isBlank()) {
      throw new InputException("\"" + text + "\" is not a size such as 40x12");
    }
    return new Size(
        Rationals.parse(sides[0].strip()), Rationals.parse(sides[sides.length - 1].strip()));
  }

  /** Returns the rectangle of this size whose centre is (x, y). */
  public Rectangle around(BigFraction x, BigFraction y) {
    BigFraction left = x.subtract(width.divide(2));
    BigFraction bottom = y.subtract(height.divide(2));
    return new Rectangle(left, bottom, left.add(width), bottom.add(height));
  }

  /**
   * Returns the instance with x measured in widths and y in heights. So are any sizes that it has,
   * which leaves the distances of its items as they were.
   *
   * @throws InputException if a side is zero
   */
  public Instance measure(Instance instance) {
    if (equals(UNIT)) {
      return instance;
    }
    Size inverse = inverse();
    return instance
        .map(inverse.width::multiply, inverse.height::multiply)
        .withSizes(
            instance.sizes().stream()
                .map(size -> new Size(size.width.divide(width), size.height.divide(height)))
                .toList());
  }

  /**
   * Returns the points with x measured in widths and y in heights.
   *
   * @throws InputException if a side is zero
   */
  public List<Point> measure(List<Point> points) {
    return inverse().restore(points);
  }

  /** Takes points that are measured in widths and heights back to the user's coordinates. */
  public List<Point> restore(List<Point> points) {
    return equals(UNIT)
        ? points
        : points.stream()
            .map(p -> new Point(p.x().multiply(width), p.y().multiply(height)))
            .toList();
  }

  /** Returns the form that {@link #parse} reads. */
  @Override
  public String toString() {
    return Rationals.formatDecimal(width) + "x" + Rationals.formatDecimal(height);
  }

  boolean isShapedLike(Size other) {
    return (width.equals(height) && other.width.equals(other.height))
        || width.multiply(other.height).equals(height.multiply(other.width));
  }

  private Size inverse() {
    if (width.signum() == 0 || height.signum() == 0) {
      throw new InputException("a label of " + this + " has no area");
    }
    return new Size(width.reciprocal(), height.reciprocal());
  }
}
