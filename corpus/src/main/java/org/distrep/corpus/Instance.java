package org.distrep.corpus;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The input of the problem: rectangles, in the user's order.
 *
 * <p>With sizes, an item is centred on each point. Two items are then as far apart as the norm of
 * (Δx/W, Δy/H), for their {@link #pairSize} W by H. That is the share of their sizes at which they
 * fit.
 *
 * @param rectangles any number of rectangles, repeats allowed
 * @param names a name for each, empty where it has none
 * @param sizes the size of each item, or none for the paper's problem, in which all are 1 by 1
 * @param shapes the shape in which each point must lie, with its rectangle as its bounding box, or
 *     none if it may lie anywhere in that
 */
public record Instance(
    List<Rectangle> rectangles, List<String> names, List<Size> sizes, List<Shape> shapes) {
  private static final int GREATEST_RATIO = 1_000_000_000;

  /**
   * Refuses lists that do not match with {@link IllegalArgumentException}, and a size with just one
   * side of 0 with {@link InputException}.
   */
  public Instance {
    if (rectangles.size() != names.size()) {
      throw new IllegalArgumentException(
          rectangles.size() + " rectangles have " + names.size() + " names");
    }
    if (!sizes.isEmpty() && rectangles.size() != sizes.size()) {
      throw new IllegalArgumentException(
          rectangles.size() + " rectangles have " + sizes.size() + " sizes");
    }
    if (!shapes.isEmpty() && !shapes.stream().map(Shape::bounds).toList().equals(rectangles)) {
      throw new IllegalArgumentException("the rectangles are not the bounding boxes of the shapes");
    }
    shapes = List.copyOf(shapes);
    rectangles = List.copyOf(rectangles);
    names = List.copyOf(names);
    sizes = List.copyOf(sizes);
    for (int i = 0; i < sizes.size(); i++) {
      if (sizes.get(i).width().isZero() != sizes.get(i).height().isZero()) {
        throw new InputException(
            "the size of %s is %s: both sides must be positive, or both 0 for a bare point"
                .formatted(label(i, names.get(i)), sizes.get(i)));
      }
    }
  }

  /** Makes an instance without shapes. */
  public Instance(List<Rectangle> rectangles, List<String> names, List<Size> sizes) {
    this(rectangles, names, sizes, List.of());
  }

  /** Makes an instance without sizes or shapes. */
  public Instance(List<Rectangle> rectangles, List<String> names) {
    this(rectangles, names, List.of());
  }

  /** Returns an instance without names. */
  public static Instance of(List<Rectangle> rectangles) {
    return new Instance(rectangles, Collections.nCopies(rectangles.size(), ""));
  }

  /** Returns an instance without names. */
  public static Instance of(Rectangle... rectangles) {
    return of(List.of(rectangles));
  }

  /** Returns an instance of shapes, without names. */
  public static Instance ofShapes(List<Shape> shapes) {
    return of(shapes.stream().map(Shape::bounds).toList()).withShapes(shapes);
  }

  /** Returns the number of rectangles. */
  public int size() {
    return rectangles.size();
  }

  /** Returns the rectangle at an index, counted from 0. */
  public Rectangle get(int index) {
    return rectangles.get(index);
  }

  /**
   * Decides exactly whether a point lies in the shape at an index, or without shapes in the
   * rectangle.
   */
  public boolean admits(int index, Point point) {
    return hasShapes() ? shapes.get(index).contains(point) : get(index).contains(point);
  }

  /** Tells whether any rectangle has a name. */
  public boolean hasNames() {
    return names.stream().anyMatch(name -> !name.isEmpty());
  }

  /** Returns how messages refer to a rectangle: its number, counted from 1, and any name. */
  public String label(int index) {
    return label(index, names.get(index));
  }

  private static String label(int index, String name) {
    return "#" + (index + 1) + (name.isEmpty() ? "" : " (" + name + ")");
  }

  /**
   * Returns the rectangles at the given indices, in that order, with their names, sizes and shapes.
   */
  public Instance subset(List<Integer> indices) {
    return new Instance(
        indices.stream().map(rectangles::get).toList(),
        indices.stream().map(names::get).toList(),
        hasSizes() ? indices.stream().map(sizes::get).toList() : sizes,
        hasShapes() ? indices.stream().map(shapes::get).toList() : shapes);
  }

  /**
   * Returns the instance with a function applied to every x, and another to every y. Sizes stay as
   * they are.
   */
  public Instance map(UnaryOperator<BigFraction> x, UnaryOperator<BigFraction> y) {
    if (hasShapes()) {
      Map<Shape, Shape> images = new HashMap<>();
      UnaryOperator<Shape> image =
          shape ->
              shape.map(p -> Point.of(x.apply(p.x().toFraction()), y.apply(p.y().toFraction())));
      return withShapes(
          shapes.stream().map(shape -> images.computeIfAbsent(shape, image)).toList());
    }
    return withRectangles(
        rectangles.stream()
            .map(
                r ->
                    Rectangle.spanning(
                        x.apply(r.xmin()), y.apply(r.ymin()), x.apply(r.xmax()), y.apply(r.ymax())))
            .toList());
  }

  /** Returns the least rectangle that holds them all, or the origin if there are none. */
  public Rectangle boundingBox() {
    return rectangles.stream().reduce(Rectangle::union).orElseGet(() -> Rectangle.of(0, 0, 0, 0));
  }

  /** Returns the same names and sizes with as many other rectangles, and no shapes. */
  public Instance withRectangles(List<Rectangle> others) {
    return new Instance(others, names, sizes);
  }

  /** Returns the same rectangles and names with a size for each, or with none. */
  public Instance withSizes(List<Size> others) {
    return new Instance(rectangles, names, others, shapes);
  }

  /**
   * Returns the same names and sizes with as many shapes. Given none, it returns the bounding
   * boxes.
   */
  public Instance withShapes(List<Shape> others) {
    return new Instance(
        others.isEmpty() ? rectangles : others.stream().map(Shape::bounds).toList(),
        names,
        sizes,
        others);
  }

  /** Tells whether the points must lie in shapes, and not only in their bounding boxes. */
  public boolean hasShapes() {
    return !shapes.isEmpty();
  }

  /** Tells whether the items have sizes. */
  public boolean hasSizes() {
    return !sizes.isEmpty();
  }

  /** Tells whether an item is a bare point, of 0 by 0. Two of those never conflict. */
  public boolean isBare(int index) {
    return hasSizes() && sizes.get(index).width().isZero();
  }

  /** Tells whether there is a distance to measure: there are two items, and not all are bare. */
  public boolean hasPair() {
    return size() >= 2 && !IntStream.range(0, size()).allMatch(this::isBare);
  }

  /** Returns the mean width and the mean height of two items. */
  public Size pairSize(int first, int second) {
    if (!hasSizes()) {
      return Size.UNIT;
    }
    Size a = sizes.get(first);
    Size b = sizes.get(second);
    return a.equals(b)
        ? a
        : new Size(a.width().add(b.width()).divide(2), a.height().add(b.height()).divide(2));
  }

  /**
   * Returns sides that no pair in conflict falls short of: the least positive ones, halved if an
   * item is bare.
   */
  public Size leastSize() {
    Size least = extreme(Rationals::min);
    return IntStream.range(0, sizes.size()).anyMatch(this::isBare)
        ? new Size(least.width().divide(2), least.height().divide(2))
        : least;
  }

  /** Returns the greatest width and the greatest height, or 1 by 1 if none is positive. */
  public Size greatestSize() {
    return extreme(Rationals::max);
  }

  /**
   * Returns the greatest width over the least, or the same of the heights if that is more. It
   * multiplies the paper's factor, and is empty if an item is bare.
   */
  public Optional<BigFraction> sizeRatio() {
    return IntStream.range(0, sizes.size()).anyMatch(this::isBare)
        ? Optional.empty()
        : Optional.of(ratioOfPositiveSizes());
  }

  /**
   * Refuses sizes that cannot be measured in a norm.
   *
   * @throws InputException if two differ in shape, unless the norm is L∞, or if one side is over
   *     10⁹ times another along the same axis
   */
  public void requireMeasurable(Norm norm) {
    int first = -1;
    for (int i = 0; i < sizes.size() && norm != Norm.LINF; i++) {
      first = first < 0 && !isBare(i) ? i : first;
      if (first >= 0 && !sizes.get(i).isShapedLike(sizes.get(first))) {
        throw new InputException(
            "in %s all sizes must have one ratio of width to height, but %s is %s and %s is %s; in linf they are free"
                .formatted(norm.id(), label(first), sizes.get(first), label(i), sizes.get(i)));
      }
    }
    if (ratioOfPositiveSizes().compareTo(BigFraction.of(GREATEST_RATIO)) > 0) {
      throw new InputException(
          "the sizes run from %s to %s, past the limit of 1e9 on their ratio; give the least as 0x0"
              .formatted(extreme(Rationals::min), greatestSize()));
    }
  }

  private BigFraction ratioOfPositiveSizes() {
    Size least = extreme(Rationals::min);
    Size greatest = greatestSize();
    return Rationals.max(
        greatest.width().divide(least.width()), greatest.height().divide(least.height()));
  }

  private Size extreme(BinaryOperator<BigFraction> choice) {
    return sizes.stream()
        .filter(size -> !size.width().isZero())
        .reduce(
            (a, b) ->
                new Size(choice.apply(a.width(), b.width()), choice.apply(a.height(), b.height())))
        .orElse(Size.UNIT);
  }

  @Override
  public String toString() {
    return (hasShapes() ? shapes : rectangles) + (hasSizes() ? " with the sizes " + sizes : "");
  }
}
