package org.distrep.properties.inputs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rectangle;

/**
 * A kind of input that a specialised solver keeps to, or, for an overlap remover, a kind of items.
 */
public enum InputFamily {
  /** Copies of one square. */
  SQUARE,
  /** Equal squares, anywhere. */
  MARKERS,
  /** Intervals on one horizontal line that have no point in common, in any order. */
  DISJOINT_INTERVALS,
  /** Intervals on one horizontal line. */
  INTERVALS,
  /** Horizontal and vertical segments. */
  SEGMENTS,
  /** Any rectangles, for items that have their own sizes. No other inputs have sizes. */
  SIZED,
  /** Intervals of one length on one horizontal line. */
  EQUAL_INTERVALS,
  /**
   * Polygons with holes and several parts, lines and single points. No other inputs have shapes.
   */
  SHAPES;

  private static final Map<String, InputFamily> ALIASES =
      Map.of("squares", SQUARE, "equal-markers", MARKERS);

  /**
   * Returns the family with the given {@link #id}.
   *
   * @throws InputException if there is none
   */
  public static InputFamily parse(String id) {
    return Arrays.stream(values())
        .filter(family -> family.id().equals(id) || family == ALIASES.get(id))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "\"%s\" is not a family: use one of %s"
                        .formatted(
                            id,
                            Arrays.stream(values())
                                .map(InputFamily::id)
                                .collect(Collectors.joining(", ")))));
  }

  /** Returns the narrowest family that an instance belongs to, if it belongs to any. */
  public static Optional<InputFamily> of(Instance instance) {
    return Stream.of(
            SQUARE,
            MARKERS,
            DISJOINT_INTERVALS,
            EQUAL_INTERVALS,
            INTERVALS,
            SEGMENTS,
            SIZED,
            SHAPES)
        .filter(family -> family.admits(instance))
        .findFirst();
  }

  /** Returns the name on the command line, such as {@code disjoint-intervals}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean isOnALine() {
    return this == DISJOINT_INTERVALS || this == EQUAL_INTERVALS || this == INTERVALS;
  }

  boolean hasArea() {
    return this == SQUARE || this == MARKERS || this == SIZED || this == SHAPES;
  }

  boolean admits(Instance instance) {
    List<Rectangle> all = instance.rectangles();
    if (this == SHAPES || instance.hasShapes()) {
      return this == SHAPES && (instance.hasShapes() || all.isEmpty());
    }
    if (this == SIZED || instance.hasSizes()) {
      return this == SIZED && (instance.hasSizes() || all.isEmpty());
    }
    return all.stream().allMatch(r -> isAlike(r, all.get(0)))
        && (this != DISJOINT_INTERVALS || areDisjoint(all));
  }

  /** Gives each rectangle the shape that the first one sets. The result may still be outside. */
  Instance conform(Instance instance) {
    return this == SHAPES
        ? instance
        : instance.withRectangles(
            instance.rectangles().stream().map(r -> like(r, instance.get(0))).toList());
  }

  private boolean isAlike(Rectangle r, Rectangle first) {
    return r.equals(like(r, first)) && (!hasArea() || !r.isPoint());
  }

  private Rectangle like(Rectangle r, Rectangle first) {
    BigFraction side = first.width();
    return switch (this) {
      case SQUARE ->
          new Rectangle(first.xmin(), first.ymin(), first.xmax(), first.ymin().add(side));
      case MARKERS -> new Rectangle(r.xmin(), r.ymin(), r.xmin().add(side), r.ymin().add(side));
      case DISJOINT_INTERVALS, INTERVALS ->
          new Rectangle(r.xmin(), first.ymin(), r.xmax(), first.ymin());
      case SIZED, SHAPES -> r;
      case EQUAL_INTERVALS ->
          new Rectangle(r.xmin(), first.ymin(), r.xmin().add(side), first.ymin());
      case SEGMENTS ->
          r.width().compareTo(r.height()) >= 0
              ? new Rectangle(r.xmin(), r.ymin(), r.xmax(), r.ymin())
              : new Rectangle(r.xmin(), r.ymin(), r.xmin(), r.ymax());
    };
  }

  private static boolean areDisjoint(List<Rectangle> intervals) {
    List<Rectangle> sorted =
        intervals.stream().sorted(Comparator.comparing(Rectangle::xmin)).toList();
    return IntStream.range(1, sorted.size())
        .allMatch(i -> sorted.get(i - 1).xmax().compareTo(sorted.get(i).xmin()) < 0);
  }
}
