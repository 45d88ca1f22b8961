package org.distrep.properties.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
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
import org.distrep.properties.Counterexample;
import org.distrep.properties.Ruling;

/**
 * An SVG picture: the rectangles or shapes, once for each set of points, with its closest pair
 * marked.
 */
public final class Drawing {
  private record Panel(String caption, String colour, List<Point> points) {}

  private static final String SOLVER_COLOUR = "#c2410c";
  private static final String BETTER_COLOUR = "#047857";

  private static final int CAPTION_HEIGHT = 34;

  private static final int CAPTION_FONT = 16;
  private static final double LETTERS_PER_EM = 1.8;
  private static final int RING = 9;

  private final Instance instance;
  private final Norm norm;
  private final List<Panel> panels;
  private final List<List<Rectangle>> blockers;
  private final Optional<LabelLayer> items;
  private final Optional<Rectangle> frame;
  private final Viewport view;
  private final RegionLayer regions;

  private Drawing(
      Instance instance,
      Norm norm,
      List<Panel> panels,
      List<List<Rectangle>> blockers,
      Optional<LabelLayer> items,
      Optional<Rectangle> frame) {
    this.items = items;
    this.frame = frame;
    this.instance = instance;
    this.norm = norm;
    this.panels = panels;
    this.blockers = blockers;
    Rectangle region =
        items
            .map(layer -> layer.region(panels.stream().map(Panel::points)))
            .map(
                held ->
                    instance.hasSizes() || instance.hasShapes()
                        ? held.union(instance.boundingBox())
                        : held)
            .orElseGet(instance::boundingBox);
    this.view =
        new Viewport(
            frame.map(region::union).orElse(region),
            items.map(LabelLayer::stretch).orElse(BigFraction.ONE),
            MapLayer.side(instance));
    regions = RegionLayer.of(instance, view);
  }

  /**
   * Returns a picture of rectangles and their points, of which there may be none. Items are drawn
   * at their sizes, and without points on their centres.
   */
  public static Drawing of(Instance instance, Norm norm, List<Point> points) {
    String caption =
        points.isEmpty()
            ? instance.size() + (instance.hasShapes() ? " shapes" : " rectangles")
            : instance.size() + " points";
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
    return new Drawing(instance, norm, panels, blockers, items, Optional.of(bounds));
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
        blockers,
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
    return new Drawing(instance, norm, filled, blockers, Optional.of(layer), frame);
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
    return Movement.centres(instance);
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
                regions.beneathItems(),
                Markup.join(
                    frame.stream()
                        .map(
                            bounds ->
                                Markup.of(
                                    "<path d=\"%s\" fill=\"none\" stroke=\"#57534e\" stroke-dasharray=\"4 4\"/>",
                                    view.outline(bounds)))),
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
        <text x="%1$s" y="24" dx="16" font-size="%11$s" fill="%2$s">%3$s</text>
        <svg x="%1$s" y="%4$s" width="%5$s" height="%6$s">
        <g stroke="#a8a29e" stroke-width="1.5">%7$s</g>
        %8$s
        <g fill="none" stroke="#111" stroke-width="1">%10$s</g>
        <g fill="%2$s">%9$s</g>
        </svg>""",
        index * view.width(),
        panel.colour,
        panel.caption + distance,
        CAPTION_HEIGHT,
        view.width(),
        view.height(),
        Markup.join(
            blockers.stream()
                .flatMap(List::stream)
                .map(segment -> Markup.of("<path d=\"%s\"/>", view.outline(segment)))),
        regions.markup(panel.points),
        Markup.join(panel.points.stream().map(point -> circle(point, regions.dotRadius()))),
        Markup.join(
            closest.stream()
                .map(
                    pair -> link(panel.points.get(pair.first()), panel.points.get(pair.second())))),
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

  private Markup circle(Point centre, Number radius) {
    return Markup.of(
        "<circle cx=\"%s\" cy=\"%s\" r=\"%s\"/>", view.x(centre), view.y(centre), radius);
  }
}
