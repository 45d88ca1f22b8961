package org.distrep.properties.internal.format;

import java.util.List;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;
import org.distrep.properties.internal.outcome.Failure;
import org.distrep.properties.internal.outcome.ReducedFailure;
import org.distrep.properties.internal.text.Phrases;

/** A counterexample as plain text. */
public final class FailureText {
  private static final int ROWS_SHOWN = 20;
  private static final int LETTERS_SHOWN = 200;

  private FailureText() {}

  public static String of(ReducedFailure found) {
    return "%s is violated in %s, by %s"
            .formatted(
                found.key().claim().id(),
                found.key().norm().id(),
                Phrases.count(found.instance().size(), noun(found)))
        + (found.flaky() ? " (flaky: it passes on some runs)\n" : "\n")
        + of(found.failure())
        + signature(found)
        + foundOn(found)
        + found.file().map(path -> "  Saved as " + path + "\n").orElse("");
  }

  /** Returns the explanation, and a line for each rectangle. */
  public static String of(Failure failure) {
    Instance instance = failure.instance();
    List<Point> points = failure.violation().points();
    List<Point> better = failure.violation().betterPoints();
    StringBuilder text = new StringBuilder(failure.violation().explanation().indent(2));
    for (int i = 0; i < Math.min(ROWS_SHOWN, instance.size()); i++) {
      text.append("    ").append(instance.label(i)).append(' ').append(place(instance, i));
      text.append(instance.hasSizes() ? "  size " + instance.sizes().get(i) : "");
      text.append(i < points.size() ? "  solver " + points.get(i) : "");
      text.append(i < better.size() ? "  better " + better.get(i) : "");
      text.append('\n');
    }
    return text.append(instance.size() > ROWS_SHOWN ? "    ...\n" : "").toString();
  }

  private static String place(Instance instance, int index) {
    if (instance.hasShapes()) {
      String text = instance.shapes().get(index).toString();
      return text.length() > LETTERS_SHOWN ? text.substring(0, LETTERS_SHOWN) + "..." : text;
    }
    Rectangle box = instance.get(index);
    return instance.hasSizes() && box.isPoint() ? "at " + box.centre() : box.toString();
  }

  static String foundOn(ReducedFailure found) {
    return found
        .foundOn()
        .map(
            first ->
                "  Found on "
                    + first.name()
                    + ", with "
                    + Phrases.count(first.instance().size(), noun(found))
                    + "\n")
        .orElse("");
  }

  private static String signature(ReducedFailure found) {
    String signature = found.kind().signature();
    return signature.isEmpty() ? "" : "  Signature: " + signature + "\n";
  }

  private static String noun(ReducedFailure found) {
    return found.origin().separates()
        ? "item"
        : found.instance().hasShapes() ? "shape" : "rectangle";
  }
}
