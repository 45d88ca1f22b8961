package org.distrep.properties.report;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;

/**
 * Equal labels on points, with their names, and lines back to the anchors at the rectangles'
 * centres.
 */
record LabelLayer(Instance instance, Size size, Viewport view) {
  // As shares of the font's size, for a sans-serif face.
  private static final double LETTER_WIDTH = 0.6;
  private static final double LINE_HEIGHT = 1.25;

  /** Returns the region that holds labels on the anchors and on some points. */
  static Rectangle region(Instance instance, Size size, Stream<Point> points) {
    int bits = size.width().multiply(size.height()).getDenominator().bitLength() + Long.SIZE;
    return Stream.concat(instance.rectangles().stream().map(Rectangle::centre), points)
        .map(point -> size.around(point.x().roundDown(bits), point.y().roundDown(bits)))
        .reduce(Rectangle::union)
        .orElseGet(instance::boundingBox);
  }

  /** Returns the end of a caption that says how large the labels could be. */
  String fit(List<Point> points) {
    return ClosestPair.of(size.measure(points), Norm.LINF)
        .map(pair -> pair.distance().measure())
        .map(
            share ->
                share.compareTo(BigFraction.ONE) >= 0
                    ? ": no labels overlap"
                    : ": the labels fit at "
                        + Rationals.floor(share.multiply(100))
                        + "% of their size")
        .orElse("");
  }

  Markup markup(List<Point> points, String colour) {
    // Three names in four are set in the same size.
    int usual =
        instance.names().stream()
            .map(String::length)
            .sorted()
            .skip(instance.size() * 3L / 4)
            .findFirst()
            .orElse(0);
    return Markup.of(
        """
        <g fill="%1$s" fill-opacity="0.1" stroke="%1$s" stroke-width="0.6">%2$s</g>
        <g stroke="#57534e" stroke-width="0.6" fill="#57534e" opacity="0.6">%3$s</g>
        <g text-anchor="middle" fill="#111">%4$s</g>""",
        colour,
        each(points, this::box),
        each(points, this::leader),
        each(points, (i, point) -> name(i, point, usual)));
  }

  private static Markup each(List<Point> points, BiFunction<Integer, Point, Markup> part) {
    return Markup.join(
        IntStream.range(0, points.size()).mapToObj(i -> part.apply(i, points.get(i))));
  }

  private Markup box(int index, Point point) {
    double width = view.pixels(size.width());
    double height = view.pixels(size.height());
    return Markup.of(
        "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\"><title>%s</title></rect>",
        Viewport.tenths(view.x(point) - width / 2),
        Viewport.tenths(view.y(point) - height / 2),
        Viewport.tenths(width),
        Viewport.tenths(height),
        instance.label(index));
  }

  private Markup leader(int index, Point point) {
    Point anchor = instance.get(index).centre();
    return Markup.of(
        "<path d=\"M%1$s %2$sL%3$s %4$s\"/><circle cx=\"%1$s\" cy=\"%2$s\" r=\"1.2\"/>",
        view.x(anchor), view.y(anchor), view.x(point), view.y(point));
  }

  /** A long name is set smaller, so that it stays within its label. */
  private Markup name(int index, Point point, int usual) {
    String name =
        instance.names().get(index).isEmpty() ? instance.label(index) : instance.names().get(index);
    double font =
        Math.min(
            view.pixels(size.height()) / LINE_HEIGHT,
            view.pixels(size.width()) / (LETTER_WIDTH * (Math.max(name.length(), usual) + 1)));
    return Markup.of(
        "<text x=\"%s\" y=\"%s\" dy=\"0.35em\" font-size=\"%s\">%s</text>",
        view.x(point), view.y(point), Viewport.tenths(font), name);
  }
}
