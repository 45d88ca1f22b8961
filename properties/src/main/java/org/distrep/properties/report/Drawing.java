package org.distrep.properties.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.distrep.properties.Counterexample;
import org.distrep.properties.Ruling;

/** An SVG picture: the rectangles, once for each set of points, with its closest pair marked. */
public final class Drawing {
  private record Panel(String caption, String colour, List<Point> points) {}

  private static final String SOLVER_COLOUR = "#c2410c";
  private static final String BETTER_COLOUR = "#047857";
  private static final int MOST_NAMES_IN_A_LABEL = 6;
  private static final int CAPTION_HEIGHT = 34;
  private static final int MOST_LABELS = 60;
  private static final int CAPTION_FONT = 16;
  private static final double LETTERS_PER_EM = 1.8;
  private static final int RING = 9;

  private final Instance instance;
  private final Norm norm;
  private final List<Panel> panels;
  private final List<List<Rectangle>> shapes;
  private final Optional<LabelLayer> items;
  private final Optional<Rectangle> frame;
  private final Viewport view;

  private Drawing(
      Instance instance,
      Norm norm,
      List<Panel> panels,
      List<List<Rectangle>> shapes,
      Optional<LabelLayer> items,
      Optional<Rectangle> frame) {
    this.items = items;
    this.frame = frame;
    this.instance = instance;
    this.norm = norm;
    this.panels = panels;
    this.shapes = shapes;
    Rectangle region =
        items
            .map(layer -> layer.region(panels.stream().map(Panel::points)))
            .map(held -> instance.hasSizes() ? held.union(instance.boundingBox()) : held)
            .orElseGet(instance::boundingBox);
    this.view =
        new Viewport(
            frame.map(region::union).orElse(region),
            items.map(LabelLayer::stretch).orElse(BigFraction.ONE));
  }

  /**
   * Returns a picture of rectangles and their points, of which there may be none. Items are drawn
   * at their sizes, and without points on their centres.
   */
  public static Drawing of(Instance instance, Norm norm, List<Point> points) {
    String caption =
        points.isEmpty() ? instance.size() + " rectangles" : instance.size() + " points";
    Drawing plain =
        new Drawing(
            instance,
            norm,
            List.of(new Panel(caption, SOLVER_COLOUR, points)),
            List.of(),
            Optional.empty(),
            Optional.empty());
    return instance.hasSizes() ? plain.with(new LabelLayer(instance, norm, "items")) : plain;
  }

  /** Returns a picture of the solver's points beside the better ones. */
  public static Drawing of(Counterexample counterexample) {
    Ruling.Violated violation = counterexample.violation();
    List<Panel> panels =
        Stream.of(
                new Panel(
                    "Solver"
                        + counterexample
                            .statedDelta()
                            .map(delta -> " states δ = " + delta.decimal())
                            .orElse(""),
                    SOLVER_COLOUR,
                    violation.points()),
                new Panel("Better", BETTER_COLOUR, violation.betterPoints()))
            .filter(panel -> !panel.points.isEmpty())
            .toList();
    return panels.isEmpty()
        ? of(counterexample.instance(), counterexample.norm(), List.of())
        : new Drawing(
            counterexample.instance(),
            counterexample.norm(),
            panels,
            List.of(),
            itemsAtStake(counterexample, panels.get(panels.size() - 1).points),
            Optional.empty());
  }

  /**
   * Items are drawn as large as the last points let them be, so that worse points show an overlap.
   */
  private static Optional<LabelLayer> itemsAtStake(
      Counterexample counterexample, List<Point> last) {
    Instance instance = counterexample.instance();
    if (!instance.hasSizes() || counterexample.anchors().isPresent()) {
      return Optional.of(new LabelLayer(instance, counterexample.norm(), "items"))
          .filter(any -> instance.hasSizes());
    }
    BigDecimal share =
        ClosestPair.of(instance, last, counterexample.norm())
            .map(pair -> pair.distance().decimal().round(new MathContext(3, RoundingMode.DOWN)))
            .filter(length -> length.signum() > 0)
            .orElse(BigDecimal.ONE);
    BigFraction factor = Rationals.of(share);
    return Optional.of(
        new LabelLayer(
            instance.withSizes(
                instance.sizes().stream()
                    .map(
                        size ->
                            new Size(size.width().multiply(factor), size.height().multiply(factor)))
                    .toList()),
            counterexample.norm(),
            "items × " + share));
  }

  /** Returns this picture over blocker shapes, each given as its segments. */
  public Drawing withShapes(List<List<Rectangle>> blockerShapes) {
    return new Drawing(instance, norm, panels, List.copyOf(blockerShapes), items, frame);
  }

  /** Returns this picture with the frame that its items are kept within. */
  public Drawing within(Rectangle bounds) {
    return new Drawing(instance, norm, panels, shapes, items, Optional.of(bounds));
  }

  /** Returns this picture after one of the same rectangles with every point on its centre. */
  public Drawing besideCentres() {
    Stream<Panel> after =
        panels.stream()
            .filter(panel -> !panel.points.isEmpty())
            .map(panel -> new Panel("After", BETTER_COLOUR, panel.points));
    return new Drawing(
        instance,
        norm,
        Stream.concat(Stream.of(new Panel("Before", SOLVER_COLOUR, centres())), after).toList(),
        shapes,
        items,
        frame);
  }

  /**
   * Returns this picture with a named label of a size on each point, and a line back to its
   * rectangle's centre. Without points, the labels stand on the centres.
   */
  public Drawing withLabels(Size size) {
    return with(
        new LabelLayer(
            instance.withSizes(Collections.nCopies(instance.size(), size)), Norm.LINF, "labels"));
  }

  private Drawing with(LabelLayer layer) {
    List<Panel> filled =
        panels.stream()
            .map(
                panel ->
                    panel.points.isEmpty()
                        ? new Panel(panel.caption, panel.colour, centres())
                        : panel)
            .toList();
    return new Drawing(instance, norm, filled, shapes, Optional.of(layer), frame);
  }

  /** Returns the SVG document, which fills the window that shows it. */
  public String toSvg() {
    return svg(false).source() + "\n";
  }

  /** Returns the picture at a size that suits a page. */
  Markup markup() {
    return svg(true);
  }

  private List<Point> centres() {
    return instance.rectangles().stream().map(Rectangle::centre).toList();
  }

  private Markup svg(boolean sized) {
    int width = view.width() * panels.size();
    int height = view.height() + CAPTION_HEIGHT;
    return Markup.of(
        """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %1$s %2$s"%4$s \
        role="img" font-family="sans-serif" stroke-linecap="round" stroke-linejoin="round">
        <rect width="%1$s" height="%2$s" fill="white"/>
        %3$s
        </svg>""",
        width,
        height,
        Markup.join(
            IntStream.range(0, panels.size())
                .mapToObj(i -> items.isPresent() ? labelled(i, items.get()) : panel(i))),
        sized ? Markup.of(" width=\"%s\" height=\"%s\"", width, height) : new Markup(""));
  }

  private Markup labelled(int index, LabelLayer layer) {
    Panel panel = panels.get(index);
    Markup rectangles =
        instance.hasSizes() && !instance.rectangles().stream().allMatch(Rectangle::isPoint)
            ? Markup.of(
                "<g fill=\"none\" stroke=\"#2563eb\" stroke-opacity=\"0.25\" stroke-width=\"0.6\">%s</g>",
                Markup.join(IntStream.range(0, instance.size()).mapToObj(this::rectangle)))
            : new Markup("");
    return Markup.of(
        """
        <text x="%1$s" y="24" dx="16" font-size="16" fill="%2$s">%3$s</text>
        <svg x="%1$s" y="%4$s" width="%5$s" height="%6$s">%7$s</svg>""",
        index * view.width(),
        panel.colour,
        panel.caption + layer.fit(panel.points),
        CAPTION_HEIGHT,
        view.width(),
        view.height(),
        Markup.join(
            Stream.of(
                view.marks(),
                rectangles,
                Markup.join(
                    frame.stream()
                        .map(
                            bounds ->
                                Markup.of(
                                    "<path d=\"%s\" fill=\"none\" stroke=\"#57534e\" stroke-dasharray=\"4 4\"/>",
                                    outline(bounds)))),
                layer.markup(view, panel.points, panel.colour))));
  }

  private Markup panel(int index) {
    Panel panel = panels.get(index);
    Optional<ClosestPair> closest = ClosestPair.of(panel.points, norm);
    String distance =
        closest
            .map(
                pair ->
                    ": %s and %s are closest, %s apart in %s"
                        .formatted(
                            name(pair.first()),
                            name(pair.second()),
                            pair.distance().decimal(),
                            norm.id()))
            .orElse("");
    return Markup.of(
        """
        <text x="%1$s" y="24" dx="16" font-size="%14$s" fill="%2$s">%3$s</text>
        <svg x="%1$s" y="%4$s" width="%5$s" height="%6$s">
        <g stroke="#a8a29e" stroke-width="1.5">%7$s</g>
        <g fill="#2563eb" fill-opacity="%13$s" stroke="#2563eb" stroke-opacity="0.6" stroke-width="%8$s">%9$s</g>
        <g font-size="11" fill="#1e3a8a">%10$s</g>
        <g fill="none" stroke="#111" stroke-width="1">%12$s</g>
        <g fill="%2$s">%11$s</g>
        </svg>""",
        index * view.width(),
        panel.colour,
        panel.caption + distance,
        CAPTION_HEIGHT,
        view.width(),
        view.height(),
        Markup.join(
            shapes.stream()
                .flatMap(List::stream)
                .map(segment -> Markup.of("<path d=\"%s\"/>", outline(segment)))),
        isSparse() ? 1.5 : 0.4,
        Markup.join(IntStream.range(0, instance.size()).mapToObj(this::rectangle)),
        labels(),
        Markup.join(panel.points.stream().map(point -> circle(point, isSparse() ? 4 : 1))),
        Markup.join(
            closest.stream()
                .map(
                    pair -> link(panel.points.get(pair.first()), panel.points.get(pair.second())))),
        fillOpacity(),
        captionFont(panel.caption + distance));
  }

  /** A long caption is set smaller, so that it stays within its panel. */
  private double captionFont(String caption) {
    return Viewport.tenths(
        Math.min(CAPTION_FONT, (view.width() - CAPTION_FONT) * LETTERS_PER_EM / caption.length()));
  }

  private String name(int index) {
    return LabelLayer.nameOf(instance, index);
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
        outline(rectangle),
        new Markup(thin && isSparse() ? " stroke-width=\"5\"" : ""),
        instance.label(index),
        rectangle);
  }

  private String outline(Rectangle r) {
    return "M%s %sH%sV%sH%sZ"
        .formatted(
            view.x(r.xmin()),
            view.y(r.ymin()),
            view.x(r.xmax()),
            view.y(r.ymax()),
            view.x(r.xmin()));
  }

  /** Rectangles that share their top left corner share a label. */
  private Markup labels() {
    Map<List<Double>, List<String>> byCorner = new LinkedHashMap<>();
    for (int i = 0; i < instance.size() && isSparse(); i++) {
      Rectangle r = instance.get(i);
      byCorner
          .computeIfAbsent(List.of(view.x(r.xmin()), view.y(r.ymax())), corner -> new ArrayList<>())
          .add(name(i));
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

  /** Rings that would meet give way to one around both, so that no ring crosses a point. */
  private Markup link(Point a, Point b) {
    double dx = view.x(b) - view.x(a);
    double dy = view.y(b) - view.y(a);
    double length = Math.hypot(dx, dy);
    if (length < 3 * RING) {
      return Markup.of(
          "<circle cx=\"%s\" cy=\"%s\" r=\"%s\"/>",
          Viewport.tenths(view.x(a) + dx / 2),
          Viewport.tenths(view.y(a) + dy / 2),
          Viewport.tenths(RING + length / 2));
    }
    double share = RING / length;
    return Markup.of(
        "<path d=\"M%s %sl%s %s\" stroke-dasharray=\"3 4\"/>%s%s",
        Viewport.tenths(view.x(a) + share * dx),
        Viewport.tenths(view.y(a) + share * dy),
        Viewport.tenths((1 - 2 * share) * dx),
        Viewport.tenths((1 - 2 * share) * dy),
        circle(a, RING),
        circle(b, RING));
  }

  private Markup circle(Point centre, int radius) {
    return Markup.of(
        "<circle cx=\"%s\" cy=\"%s\" r=\"%s\"/>", view.x(centre), view.y(centre), radius);
  }

  private boolean isSparse() {
    return instance.size() <= MOST_LABELS;
  }
}
