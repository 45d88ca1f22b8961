package org.distrep.properties.report;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.distrep.approx.Movement;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Point;
import org.distrep.corpus.Shape;

/**
 * Sets the names of shapes beside their points, the largest shapes first. A name goes where most of
 * it lies on its own shape and least on others, and is left out if it would cover a point or
 * another name.
 */
final class MapNames {
  private static final double SMALL_FONT = 9;
  private static final double LARGE_FONT = 12;
  // As shares of the font's size, for a sans-serif face.
  private static final double LETTER_WIDTH = 0.58;
  private static final double LINE_HEIGHT = 1.1;
  private static final double GAP = 1.5;
  private static final int LONGEST_LINE = 12;
  // Past this many there is no room for names, and the search for it is quadratic.
  private static final int MOST_SHAPES = 400;

  /**
   * The ways from a point to its name, the best first: above, right, below, left, and the corners.
   */
  private static final int[][] WAYS = {
    {0, -1}, {1, 0}, {0, 1}, {-1, 0}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}
  };

  private final Instance instance;
  private final Viewport view;
  private final List<Point> points;
  private final double radius;
  private final Map<Shape, Path2D> areas = new HashMap<>();
  private final List<Rectangle2D> dots = new ArrayList<>();
  private final List<Rectangle2D> taken = new ArrayList<>();

  /** Without points, the names stand by the shapes' centres. */
  MapNames(Instance instance, Viewport view, List<Point> points, double radius) {
    this.instance = instance;
    this.view = view;
    this.points = points.size() == instance.size() ? points : Movement.centres(instance);
    this.radius = radius;
    for (Point point : points) {
      dots.add(
          new Rectangle2D.Double(
              view.x(point) - radius, view.y(point) - radius, 2 * radius, 2 * radius));
    }
  }

  Markup markup() {
    Set<String> shown = new HashSet<>();
    List<Markup> names = new ArrayList<>();
    IntStream.range(0, instance.size() <= MOST_SHAPES ? instance.size() : 0)
        .boxed()
        .sorted(
            Comparator.comparing(
                i -> instance.get(i).width().multiply(instance.get(i).height()).negate()))
        .forEach(
            index -> {
              String name = LabelLayer.nameOf(instance, index);
              String key = name + instance.get(index);
              if (!shown.contains(key)) {
                place(index, lines(name))
                    .ifPresent(
                        text -> {
                          names.add(text);
                          shown.add(key);
                        });
              }
            });
    Markup all = Markup.join(names.stream());
    return Markup.of(
        """
        <g text-anchor="middle" fill="white" stroke="white" stroke-width="2.5" opacity="0.7">%1$s</g>
        <g text-anchor="middle" fill="#292524">%1$s</g>""",
        all);
  }

  /** Breaks a long name at the space nearest its middle. */
  private static List<String> lines(String name) {
    return IntStream.range(1, name.length() > LONGEST_LINE ? name.length() - 1 : 0)
        .filter(at -> name.charAt(at) == ' ')
        .boxed()
        .min(Comparator.comparing(at -> Math.abs(2 * at - name.length())))
        .map(at -> List.of(name.substring(0, at), name.substring(at + 1)))
        .orElse(List.of(name));
  }

  private Optional<Markup> place(int index, List<String> lines) {
    Path2D area = areas.computeIfAbsent(instance.shapes().get(index), this::area);
    int letters = lines.stream().mapToInt(String::length).max().orElse(0);
    for (double font : new double[] {LARGE_FONT, SMALL_FONT}) {
      double width = letters * LETTER_WIDTH * font;
      double height = lines.size() * LINE_HEIGHT * font;
      Optional<Rectangle2D> best =
          Arrays.stream(WAYS)
              .map(way -> beside(points.get(index), way, width, height))
              .filter(box -> isFree(box, index) && (font == SMALL_FONT || area.contains(box)))
              .max(Comparator.comparingLong(box -> 2 * samplesOn(area, box) - samplesOnAny(box)));
      if (best.isPresent()) {
        taken.add(best.get());
        return Optional.of(text(lines, best.get(), font));
      }
    }
    return Optional.empty();
  }

  private Rectangle2D beside(Point point, int[] way, double width, double height) {
    double gap = way[0] != 0 && way[1] != 0 ? radius : radius + GAP;
    return new Rectangle2D.Double(
        view.x(point) + way[0] * (gap + width / 2) - width / 2,
        view.y(point) + way[1] * (gap + height / 2) - height / 2,
        width,
        height);
  }

  /** A name that all but touched another point would seem to belong to that. */
  private boolean isFree(Rectangle2D box, int owner) {
    Rectangle2D padded =
        new Rectangle2D.Double(
            box.getX() - 2 * GAP,
            box.getY() - GAP,
            box.getWidth() + 4 * GAP,
            box.getHeight() + 2 * GAP);
    return new Rectangle2D.Double(0, 0, view.width(), view.height()).contains(box)
        && IntStream.range(0, dots.size())
            .noneMatch(i -> i != owner && padded.intersects(dots.get(i)))
        && taken.stream().noneMatch(box::intersects);
  }

  private long samplesOnAny(Rectangle2D box) {
    return instance.shapes().stream()
        .distinct()
        .mapToLong(shape -> samplesOn(areas.computeIfAbsent(shape, this::area), box))
        .sum();
  }

  private static long samplesOn(Path2D area, Rectangle2D box) {
    return IntStream.rangeClosed(0, 4)
        .filter(k -> area.contains(box.getX() + box.getWidth() * k / 4, box.getCenterY()))
        .count();
  }

  private Path2D area(Shape shape) {
    Path2D area = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (List<Point> ring : shape.rings()) {
      area.moveTo(view.x(ring.get(0)), view.y(ring.get(0)));
      ring.forEach(vertex -> area.lineTo(view.x(vertex), view.y(vertex)));
    }
    return area;
  }

  private static Markup text(List<String> lines, Rectangle2D box, double font) {
    return Markup.join(
        IntStream.range(0, lines.size())
            .mapToObj(
                k ->
                    Markup.of(
                        "<text x=\"%s\" y=\"%s\" font-size=\"%s\">%s</text>",
                        Viewport.tenths(box.getCenterX()),
                        Viewport.tenths(box.getY() + (k * LINE_HEIGHT + 0.9) * font),
                        font,
                        lines.get(k))));
  }
}
