package org.distrep.properties.cli.internal.terminal;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Anchors;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;
import org.distrep.corpus.io.SourceFile;
import org.distrep.corpus.json.JsonObject;
import org.distrep.properties.internal.text.Phrases;

/**
 * A file of rectangles, and the units in which a command measures them.
 *
 * @param instance the rectangles in labels' widths and heights if there is a label, and else as
 *     given
 */
public record LoadedInstance(SourceFile source, Optional<Size> label, Instance instance) {
  static LoadedInstance of(SourceFile source, Optional<Size> label) {
    Instance given = source.stored().instance();
    return new LoadedInstance(source, label, label.map(size -> size.measure(given)).orElse(given));
  }

  /** Returns the rectangles in the file's coordinates. */
  public Instance given() {
    return source.stored().instance();
  }

  public List<Point> measure(List<Point> points) {
    return label.map(size -> size.measure(points)).orElse(points);
  }

  public Rectangle measure(Rectangle rectangle) {
    return label.map(size -> size.measure(Instance.of(rectangle)).get(0)).orElse(rectangle);
  }

  /**
   * Returns this with a source whose rectangles are where items may lie, so that their points can
   * be written. It has room to spare, since a distance may be widened for rounding.
   */
  public LoadedInstance withRoomFor(Anchors anchors) {
    Size unit = label.orElse(Size.parse("1"));
    return anchors
        .boxes(anchors.enough().multiply(2))
        .map(
            room ->
                room.map(unit.width()::multiply, unit.height()::multiply)
                    .rectangles()
                    .subList(0, instance.size()))
        .map(room -> new LoadedInstance(source.confinedTo(room), label, instance))
        .orElse(this);
  }

  public List<Point> restore(List<Point> points) {
    return label.map(size -> size.restore(points)).orElse(points);
  }

  /** Returns points as the user is shown them: restored, and with longitudes within ±180. */
  public List<Point> shown(List<Point> points) {
    return source.wrap(restore(points));
  }

  /**
   * Counts and names the points, as shown, that lie outside a geometry for which its box has stood.
   */
  public void warnOfStrays(List<Point> points, Terminal terminal) {
    List<Integer> strays = given().hasShapes() ? List.of() : source.outsideGeometries(points);
    if (!strays.isEmpty()) {
      terminal.warn(
          "distrep: warning: %s of %s points %s, which --shapes prevents: %s"
              .formatted(
                  strays.size(),
                  points.size(),
                  strays.size() == 1 ? "lies outside its shape" : "lie outside their shapes",
                  Phrases.labels(given(), strays)));
    }
  }

  /** Says in which units a document's distances are, if not in the file's. */
  public JsonObject describe(JsonObject json) {
    label.ifPresent(size -> json.put("label", size.toString()));
    return instance.hasSizes() ? json.put("sizes", instance.sizes()) : json;
  }

  /** Says how movement is counted, if not in the file's units. */
  public Optional<String> movementUnit() {
    return label.map(size -> "Movement is counted in widths and heights of " + size + ".");
  }

  public void requireMeasurable(Norm norm) {
    try {
      instance.requireMeasurable(norm);
    } catch (InputException e) {
      throw e.at(source.stored().name());
    }
  }

  /** Says how large any items or labels can be, if their points are this far apart. */
  public Optional<String> fit(Distance distance) {
    String subject = label.map(size -> "Labels of " + size).orElse("The items");
    return Optional.of(
            "%s fit at %s of their size%s."
                .formatted(
                    subject,
                    Phrases.share(distance),
                    distance.measure().compareTo(BigFraction.ONE) >= 0 ? ", so none overlap" : ""))
        .filter(any -> instance.hasSizes() || (label.isPresent() && distance.norm() == Norm.LINF));
  }
}
