package org.distrep.properties.report;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Movement;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;

/**
 * Items on points, each shaped like the norm's ball and with its name, and lines back to the
 * anchors at the centres of their rectangles or shapes.
 *
 * @param items has a size for each rectangle
 * @param noun what the caption calls them
 */
record LabelLayer(Instance items, Norm norm, String noun) {
  // As shares of the font's size, for a sans-serif face.
  private static final double LETTER_WIDTH = 0.6;
  private static final double LINE_HEIGHT = 1.25;

  // Labels that are this many times too flat or too tall for their names come from unlike axes.
  private static final int MOST_MISFIT = 20;

  // In pixels. A name that would be smaller is left to the item's tooltip.
  private static final double LEAST_FONT = 4;
  private static final double GREATEST_FONT = 20;

  /** Returns the region that holds the items on their anchors and on some sets of points. */
  Rectangle region(Stream<List<Point>> panels) {
    Size least = items.leastSize();
    int bits = least.width().multiply(least.height()).getDenominator().bitLength() + Long.SIZE;
    return Stream.concat(Stream.of(Movement.centres(items)), panels)
        .flatMap(
            points ->
                IntStream.range(0, points.size())
                    .mapToObj(
                        i ->
                            items
                                .sizes()
                                .get(i)
                                .around(
                                    points.get(i).x().roundDown(bits),
                                    points.get(i).y().roundDown(bits))))
        .reduce(Rectangle::union)
        .orElseGet(items::boundingBox);
  }

  /**
   * Returns by how much to stretch y, so that boxes which are far from the shape of their names get
   * it.
   */
  BigFraction stretch() {
    Size greatest = items.greatestSize();
    int letters = IntStream.range(0, items.size()).map(i -> text(i).length() + 1).max().orElse(1);
    BigFraction stretch =
        greatest
            .width()
            .divide(greatest.height())
            .divide(BigFraction.from(letters * LETTER_WIDTH / LINE_HEIGHT));
    return norm == Norm.LINF
            && Rationals.max(stretch, stretch.reciprocal()).compareTo(BigFraction.of(MOST_MISFIT))
                > 0
        ? stretch
        : BigFraction.ONE;
  }

  /** Returns the end of a caption that says how large the items could be. */
  String fit(List<Point> points) {
    return ClosestPair.of(items, points, norm)
        .map(
            pair ->
                pair.distance().measure().compareTo(BigFraction.ONE) >= 0
                    ? ": no " + noun + " overlap"
                    : ": the "
                        + noun
                        + " fit at "
                        + pair.distance().decimal().movePointRight(2).toBigInteger()
                        + "% of their size")
        .orElse("");
  }

  /** Lines and dots lie beneath the items, so that none crosses a name. */
  Markup markup(Viewport view, List<Point> points, String colour) {
    List<Point> anchors = Movement.centres(items);
    // Three names in four are set in the same size.
    double usual =
        IntStream.range(0, points.size())
            .mapToDouble(i -> font(view, i))
            .sorted()
            .skip(points.size() / 4)
            .findFirst()
            .orElse(0);
    return Markup.of(
        """
        <g stroke="#57534e" stroke-width="0.6" fill="#57534e">%3$s</g>
        <g fill="white">%2$s</g>
        <g fill="%1$s" fill-opacity="0.1" stroke="%1$s" stroke-width="0.6">%2$s</g>
        <g text-anchor="middle" fill="#111">%4$s</g>""",
        colour,
        each(points, (i, point) -> outline(view, i, point)),
        each(points, (i, point) -> leader(view, i, point, anchors.get(i))),
        each(points, (i, point) -> name(view, i, point, usual)));
  }

  private static Markup each(List<Point> points, BiFunction<Integer, Point, Markup> part) {
    return Markup.join(
        IntStream.range(0, points.size()).mapToObj(i -> part.apply(i, points.get(i))));
  }

  private Markup outline(Viewport view, int index, Point point) {
    double x = view.x(point);
    double y = view.y(point);
    Size size = items.sizes().get(index);
    double width = view.width(size.width());
    double height = view.height(size.height());
    Markup title = Markup.of("<title>%s</title>", items.label(index) + ", " + size);
    if (items.isBare(index)) {
      return Markup.of(
          "<circle cx=\"%s\" cy=\"%s\" r=\"2\" fill-opacity=\"1\">%s</circle>", x, y, title);
    }
    return switch (norm) {
      case LINF ->
          Markup.of(
              "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\">%s</rect>",
              Viewport.tenths(x - width / 2),
              Viewport.tenths(y - height / 2),
              Viewport.tenths(width),
              Viewport.tenths(height),
              title);
      case L2 ->
          Markup.of(
              "<ellipse cx=\"%s\" cy=\"%s\" rx=\"%s\" ry=\"%s\">%s</ellipse>",
              x, y, Viewport.tenths(width / 2), Viewport.tenths(height / 2), title);
      case L1 ->
          Markup.of(
              "<path d=\"M%1$s %2$sm-%3$s 0l%3$s -%4$sl%3$s %4$sl-%3$s %4$sZ\">%5$s</path>",
              x, y, Viewport.tenths(width / 2), Viewport.tenths(height / 2), title);
    };
  }

  /** A line ends at its item's edge. An anchor within the item gets none. */
  private Markup leader(Viewport view, int index, Point point, Point anchor) {
    Size size = items.sizes().get(index);
    double dx = view.x(anchor) - view.x(point);
    double dy = view.y(anchor) - view.y(point);
    double across = Math.abs(2 * dx / view.width(size.width()));
    double up = Math.abs(2 * dy / view.height(size.height()));
    double radii =
        switch (norm) {
          case L1 -> across + up;
          case L2 -> Math.hypot(across, up);
          case LINF -> Math.max(across, up);
        };
    if (radii < 1) {
      return new Markup("");
    }
    double share = items.isBare(index) ? 0 : 1 / radii;
    return Markup.of(
        "<path d=\"M%1$s %2$sL%3$s %4$s\"/><circle cx=\"%1$s\" cy=\"%2$s\" r=\"2.2\"/>",
        view.x(anchor),
        view.y(anchor),
        Viewport.tenths(view.x(point) + share * dx),
        Viewport.tenths(view.y(point) + share * dy));
  }

  private Markup name(Viewport view, int index, Point point, double usual) {
    double font = Math.min(usual, font(view, index));
    return font < LEAST_FONT && norm != Norm.LINF
        ? new Markup("")
        : Markup.of(
            "<text x=\"%s\" y=\"%s\" dy=\"0.35em\" font-size=\"%s\">%s</text>",
            view.x(point), view.y(point), Viewport.tenths(font), text(index));
  }

  /** Returns the greatest font in which a name stays within its item. */
  private double font(Viewport view, int index) {
    Size size = items.sizes().get(index);
    return Math.min(
        GREATEST_FONT,
        Math.min(
            view.height(size.height()) / LINE_HEIGHT,
            view.width(size.width()) / (LETTER_WIDTH * (text(index).length() + 1))));
  }

  private String text(int index) {
    return nameOf(items, index);
  }

  /** Returns an entry's name, or its number if it has none. */
  static String nameOf(Instance instance, int index) {
    return instance.names().get(index).isEmpty()
        ? instance.label(index)
        : instance.names().get(index);
  }
}
