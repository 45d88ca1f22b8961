package org.distrep.properties.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;

/** The rectangles of a picture, with their names if they are few. */
record RectangleLayer(Instance instance, Viewport view) implements RegionLayer {
  private static final int MOST_NAMES_IN_A_LABEL = 6;
  private static final int MOST_LABELS = 60;

  @Override
  public Markup markup(List<Point> points) {
    return Markup.of(
        """
      <g fill="#2563eb" fill-opacity="%s" stroke="#2563eb" stroke-opacity="0.6" stroke-width="%s">%s</g>
      <g font-size="11" fill="#1e3a8a">%s</g>""",
        fillOpacity(), isSparse() ? 1.5 : 0.4, rectangles(), labels());
  }

  @Override
  public Markup beneathItems() {
    return instance.hasSizes() && !instance.rectangles().stream().allMatch(Rectangle::isPoint)
        ? Markup.of(
            "<g fill=\"none\" stroke=\"#2563eb\" stroke-opacity=\"0.25\" stroke-width=\"0.6\">%s</g>",
            rectangles())
        : new Markup("");
  }

  @Override
  public Number dotRadius() {
    return isSparse() ? 4 : 1;
  }

  private Markup rectangles() {
    return Markup.join(IntStream.range(0, instance.size()).mapToObj(this::rectangle));
  }

  /** Rectangles that lie many deep are paler, or they would hide the points. */
  private double fillOpacity() {
    double covered =
        instance.rectangles().stream()
            .mapToDouble(
                r -> (view.x(r.xmax()) - view.x(r.xmin())) * (view.y(r.ymin()) - view.y(r.ymax())))
            .sum();
    double depth = covered / view.width() / view.height();
    return Math.round(70 / Math.max(1, depth / 3)) / 1000.0;
  }

  /** A path, since SVG does not draw a rect that has no area. */
  private Markup rectangle(int index) {
    Rectangle rectangle = instance.get(index);
    boolean thin = rectangle.width().signum() == 0 || rectangle.height().signum() == 0;
    return Markup.of(
        "<path d=\"%s\"%s><title>%s %s</title></path>",
        view.outline(rectangle),
        new Markup(thin && isSparse() ? " stroke-width=\"5\"" : ""),
        instance.label(index),
        rectangle);
  }

  /** Rectangles that share their top left corner share a label. */
  private Markup labels() {
    Map<List<Double>, List<String>> byCorner = new LinkedHashMap<>();
    for (int i = 0; i < instance.size() && isSparse(); i++) {
      Rectangle r = instance.get(i);
      byCorner
          .computeIfAbsent(List.of(view.x(r.xmin()), view.y(r.ymax())), corner -> new ArrayList<>())
          .add(LabelLayer.nameOf(instance, i));
    }
    return Markup.join(
        byCorner.entrySet().stream()
            .map(
                label ->
                    Markup.of(
                        "<text x=\"%s\" y=\"%s\" dx=\"3\" dy=\"-9\">%s</text>",
                        label.getKey().get(0), label.getKey().get(1), listed(label.getValue()))));
  }

  private static String listed(List<String> names) {
    return names.size() <= MOST_NAMES_IN_A_LABEL
        ? String.join(", ", names)
        : "%s and %s more".formatted(names.get(0), names.size() - 1);
  }

  private boolean isSparse() {
    return instance.size() <= MOST_LABELS;
  }
}
