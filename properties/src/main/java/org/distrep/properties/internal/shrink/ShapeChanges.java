package org.distrep.properties.internal.shrink;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Point;
import org.distrep.corpus.Shape;
import org.distrep.properties.internal.outcome.Failure;

/** The changes to an instance's shapes by which it is shrunk, and mutated. */
public final class ShapeChanges {
  private static final int MOST_VERTICES_NUDGED = 120;

  private ShapeChanges() {}

  /** Tells whether there are so many vertices that only the boldest steps are worth their time. */
  static boolean areDetailed(Instance instance) {
    return Failure.vertices(instance).count() > MOST_VERTICES_NUDGED;
  }

  /**
   * Returns changes that take a part, a hole, or a run of vertices from one shape, the longest runs
   * first.
   */
  static Stream<Instance> omissions(Instance instance) {
    return IntStream.range(0, instance.shapes().size())
        .boxed()
        .flatMap(
            index -> {
              List<List<Point>> paths = instance.shapes().get(index).paths();
              return IntStream.range(0, paths.size())
                  .boxed()
                  .flatMap(
                      path ->
                          shortened(open(instance.shapes().get(index), path))
                              .filter(rest -> !rest.isEmpty() || paths.size() > 1)
                              .map(rest -> with(instance, index, path, rest)));
            });
  }

  private static Stream<List<Point>> shortened(List<Point> path) {
    int size = path.size();
    return IntStream.iterate(
            size, run -> run >= Math.max(1, size / MOST_VERTICES_NUDGED), run -> run / 2)
        .boxed()
        .flatMap(
            run ->
                IntStream.iterate(0, start -> start < size, start -> start + run)
                    .mapToObj(
                        start ->
                            Stream.concat(
                                    path.stream().limit(start),
                                    path.stream().skip((long) start + run))
                                .toList()));
  }

  /** Moves a random vertex of a shape along an axis. */
  public static Instance withVertexMoved(
      Instance instance, int index, int axis, BigFraction step, Random random) {
    int path = random.nextInt(instance.shapes().get(index).paths().size());
    List<Point> vertices = new ArrayList<>(open(instance.shapes().get(index), path));
    int moved = random.nextInt(vertices.size());
    Point from = vertices.get(moved);
    vertices.set(
        moved,
        axis == 0
            ? new Point(from.x().add(step), from.y())
            : new Point(from.x(), from.y().add(step)));
    return with(instance, index, path, vertices);
  }

  /** Returns a path's vertices, without the repeated end of a ring. */
  private static List<Point> open(Shape shape, int path) {
    List<Point> vertices = shape.paths().get(path);
    return path < shape.rings().size() && vertices.size() > 1
        ? vertices.subList(0, vertices.size() - 1)
        : vertices;
  }

  /**
   * Replaces a path. A ring that is left with fewer than three vertices becomes a line, as GeoJSON
   * has none such.
   */
  private static Instance with(Instance instance, int index, int path, List<Point> vertices) {
    Shape shape = instance.shapes().get(index);
    List<List<Point>> lines = new ArrayList<>(shape.lines());
    List<List<List<Point>>> polygons = new ArrayList<>();
    int next = 0;
    for (List<List<Point>> polygon : shape.polygons()) {
      List<List<Point>> rings = new ArrayList<>(polygon);
      if (next <= path && path < next + rings.size()) {
        rings.set(path - next, vertices.size() < 3 ? List.of() : vertices);
        lines.add(vertices.size() < 3 ? vertices : List.of());
      }
      next += rings.size();
      polygons.add(rings);
    }
    if (path >= next) {
      lines.set(path - next, vertices);
    }
    List<Shape> shapes = new ArrayList<>(instance.shapes());
    shapes.set(index, Shape.of(polygons, lines));
    return instance.withShapes(shapes);
  }
}
