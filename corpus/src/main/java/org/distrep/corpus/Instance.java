package org.distrep.corpus;

import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The input of the problem: rectangles, in the user's order.
 *
 * @param rectangles any number of rectangles, repeats allowed
 * @param names a name for each, empty where it has none
 */
public record Instance(List<Rectangle> rectangles, List<String> names) {
  /** Refuses lists of different lengths with {@link IllegalArgumentException}. */
  public Instance {
    if (rectangles.size() != names.size()) {
      throw new IllegalArgumentException(
          rectangles.size() + " rectangles have " + names.size() + " names");
    }
    rectangles = List.copyOf(rectangles);
    names = List.copyOf(names);
  }

  /** Returns an instance without names. */
  public static Instance of(List<Rectangle> rectangles) {
    return new Instance(rectangles, Collections.nCopies(rectangles.size(), ""));
  }

  /** Returns an instance without names. */
  public static Instance of(Rectangle... rectangles) {
    return of(List.of(rectangles));
  }

  /** Returns the number of rectangles. */
  public int size() {
    return rectangles.size();
  }

  /** Returns the rectangle at an index, counted from 0. */
  public Rectangle get(int index) {
    return rectangles.get(index);
  }

  /** Tells whether any rectangle has a name. */
  public boolean hasNames() {
    return names.stream().anyMatch(name -> !name.isEmpty());
  }

  /** Returns how messages refer to a rectangle: its number, counted from 1, and any name. */
  public String label(int index) {
    String name = names.get(index);
    return "#" + (index + 1) + (name.isEmpty() ? "" : " (" + name + ")");
  }

  /** Returns the rectangles at the given indices, in that order, with their names. */
  public Instance subset(List<Integer> indices) {
    return new Instance(
        indices.stream().map(rectangles::get).toList(), indices.stream().map(names::get).toList());
  }

  /** Returns the instance with a function applied to every x, and another to every y. */
  public Instance map(UnaryOperator<BigFraction> x, UnaryOperator<BigFraction> y) {
    return new Instance(
        rectangles.stream()
            .map(
                r ->
                    Rectangle.spanning(
                        x.apply(r.xmin()), y.apply(r.ymin()), x.apply(r.xmax()), y.apply(r.ymax())))
            .toList(),
        names);
  }

  /** Returns the least rectangle that holds them all, or the origin if there are none. */
  public Rectangle boundingBox() {
    return rectangles.stream().reduce(Rectangle::union).orElseGet(() -> Rectangle.of(0, 0, 0, 0));
  }

  @Override
  public String toString() {
    return rectangles.toString();
  }
}
