package org.distrep.properties.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Point;
import org.distrep.corpus.Shape;

/** The shapes of a picture, drawn as a map. Equal shapes are drawn once. */
record MapLayer(Instance instance, Viewport view) implements RegionLayer {
  private static final int PIXELS_PER_ROOT_OF_SHAPES = 115;
  private static final int GREATEST_SIDE = 1600;
  private static final int FEW_POINTS = 30;
  private static final int MANY_POINTS = 600;

  /** Returns the longer side in pixels of a picture in which these shapes can be told apart. */
  static int side(Instance instance) {
    long count = instance.shapes().stream().distinct().count();
    return Math.min(GREATEST_SIDE, (int) (PIXELS_PER_ROOT_OF_SHAPES * Math.sqrt((double) count)));
  }

  @Override
  public Markup markup(List<Point> points) {
    MapNames names = new MapNames(instance, view, points, dotRadius().doubleValue());
    return Markup.join(Stream.of(beneathItems(), names.markup()));
  }

  @Override
  public Markup beneathItems() {
    Map<Shape, Integer> first = new LinkedHashMap<>();
    IntStream.range(0, instance.size())
        .forEach(i -> first.putIfAbsent(instance.shapes().get(i), i));
    // The fill lets through what lies under it, since shapes may overlap.
    return Markup.of(
        """
        <g fill="#d9cfae" fill-opacity="0.45" fill-rule="evenodd" stroke="#8f8872" stroke-width="%s">%s</g>""",
        first.size() <= FEW_POINTS ? 1 : 0.5,
        Markup.join(first.values().stream().map(this::shape)));
  }

  @Override
  public Number dotRadius() {
    return instance.size() <= FEW_POINTS ? 3.5 : instance.size() <= MANY_POINTS ? 2.2 : 1;
  }

  private Markup shape(int index) {
    Shape shape = instance.shapes().get(index);
    Markup title = Markup.of("<title>%s</title>", instance.label(index));
    Stream<Markup> area =
        Stream.of(shape.rings())
            .filter(rings -> !rings.isEmpty())
            .map(
                rings ->
                    Markup.of(
                        "<path d=\"%s\">%s</path>",
                        rings.stream().map(ring -> path(ring) + "Z").collect(Collectors.joining()),
                        title));
    Stream<Markup> lines =
        shape.lines().stream()
            .map(
                line ->
                    Markup.of(
                        "<path d=\"%s\" fill=\"none\" stroke-width=\"%s\">%s</path>",
                        path(line), line.size() == 1 ? 5 : 1.5, title));
    return Markup.join(Stream.concat(area, lines));
  }

  /** Leaves out a vertex that falls on the one before. A path of no length shows as a dot. */
  private String path(List<Point> vertices) {
    List<String> places = new ArrayList<>();
    for (Point vertex : vertices) {
      String place = view.x(vertex) + " " + view.y(vertex);
      if (places.isEmpty() || !place.equals(places.get(places.size() - 1))) {
        places.add(place);
      }
    }
    return "M" + String.join(" ", places) + (places.size() == 1 ? "h0" : "");
  }
}
