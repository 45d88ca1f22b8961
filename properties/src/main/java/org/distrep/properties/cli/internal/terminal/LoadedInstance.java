package org.distrep.properties.cli.internal.terminal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Size;
import org.distrep.corpus.io.SourceFile;
import org.distrep.corpus.json.JsonObject;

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

  public List<Point> restore(List<Point> points) {
    return label.map(size -> size.restore(points)).orElse(points);
  }

  /** Returns points as the user is shown them: restored, and with longitudes within ±180. */
  public List<Point> shown(List<Point> points) {
    return source.wrap(restore(points));
  }

  /** Says in which units a document's distances are, if not in the file's. */
  public JsonObject describe(JsonObject json) {
    label.ifPresent(size -> json.put("label", size.toString()));
    return json;
  }

  /**
   * Says how large the labels can be, if there are any and their points are this far apart in L∞.
   */
  public Optional<String> fit(Distance distance) {
    BigDecimal percent =
        Rationals.round(distance.measure().multiply(100), new MathContext(4, RoundingMode.DOWN));
    return label
        .filter(size -> distance.norm() == Norm.LINF)
        .map(
            size ->
                "Labels of %s fit at %s%% of their size%s."
                    .formatted(
                        size,
                        percent.stripTrailingZeros().toPlainString(),
                        distance.measure().compareTo(BigFraction.ONE) >= 0
                            ? ", so none overlap"
                            : ""));
  }
}
