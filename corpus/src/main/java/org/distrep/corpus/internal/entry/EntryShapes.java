package org.distrep.corpus.internal.entry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Shape;
import org.distrep.corpus.Surd;
import org.distrep.corpus.internal.geo.FeatureGeometry;
import org.distrep.corpus.internal.geo.Globe;
import org.distrep.corpus.internal.text.Limits;

/**
 * The geometries of the entries that do not fill their boxes. They become the instance's shapes if
 * those are asked for, and otherwise tell which points have fallen outside.
 */
public final class EntryShapes {
  private final boolean wanted;
  private final Map<Integer, Supplier<Shape>> byEntry = new HashMap<>();
  private long vertices;

  EntryShapes(boolean wanted) {
    this.wanted = wanted;
  }

  /** Notes the geometry of an entry, whose box runs on past 180 if it has been shifted. */
  void add(
      int entry,
      FeatureGeometry geometry,
      Rectangle box,
      Function<String, InputException> refusal) {
    vertices += geometry.vertexCount();
    Supplier<Shape> shape = () -> eastOf(box, geometry.toShape());
    if (wanted && vertices > Limits.VERTICES) {
      throw refusal.apply(
          "the shapes pass the limit of "
              + Limits.VERTICES
              + " vertices: simplify them, as ogr2ogr -simplify does");
    } else if (wanted) {
      try {
        Shape made = shape.get();
        byEntry.put(entry, () -> made);
      } catch (InputException e) {
        throw refusal.apply(String.valueOf(e.getMessage()));
      }
    } else if (vertices > Limits.VERTICES) {
      byEntry.clear();
    } else if (geometry.isShape()) {
      byEntry.put(entry, shape);
    }
  }

  /** Follows entries whose boxes have been moved by whole turns. */
  void follow(List<Rectangle> before, List<Rectangle> after) {
    byEntry.replaceAll(
        (entry, shape) -> {
          BigFraction turns = after.get(entry).xmin().subtract(before.get(entry).xmin());
          return turns.isZero()
              ? shape
              : () -> shape.get().map(p -> new Point(p.x().add(turns), p.y()));
        });
  }

  /** Gives an instance its shapes, if they are wanted and any is more than its box. */
  Instance addTo(Instance boxes) {
    return !wanted || byEntry.isEmpty()
        ? boxes
        : boxes.withShapes(
            IntStream.range(0, boxes.size())
                .mapToObj(i -> of(i).orElseGet(() -> Shape.of(boxes.get(i))))
                .toList());
  }

  /** Returns an entry's shape, unless it fills its box or the file has too many vertices. */
  public Optional<Shape> of(int entry) {
    return Optional.ofNullable(byEntry.get(entry)).map(Supplier::get);
  }

  /** Takes the part beyond the antimeridian, which lies a turn west of the box, to the rest. */
  private static Shape eastOf(Rectangle box, Shape shape) {
    // A stated box may be off, so the cut lies midway between its west and its east.
    Surd limit =
        Surd.of(
            Rationals.min(box.xmin(), box.xmin().add(box.xmax()).subtract(Globe.TURN).divide(2)));
    return Surd.of(shape.bounds().xmin()).compareTo(limit) >= 0
        ? shape
        : shape.map(p -> p.x().compareTo(limit) < 0 ? new Point(p.x().add(Globe.TURN), p.y()) : p);
  }
}
