package org.distrep.properties.internal.format;

import java.util.List;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Point;
import org.distrep.properties.internal.result.Failure;
import org.distrep.properties.internal.result.ReducedFailure;

/** A counterexample as plain text. */
public final class FailureText {
  private static final int ROWS_SHOWN = 20;

  private FailureText() {}

  public static String of(ReducedFailure found) {
    return "%s is violated in %s, by %s rectangles"
            .formatted(found.key().claim().id(), found.key().norm().id(), found.instance().size())
        + (found.flaky() ? " (flaky: it passes on some runs)\n" : "\n")
        + of(found.failure())
        + found.file().map(path -> "  Saved as " + path + "\n").orElse("");
  }

  /** Returns the explanation, and a line for each rectangle. */
  public static String of(Failure failure) {
    Instance instance = failure.instance();
    List<Point> points = failure.violation().points();
    List<Point> better = failure.violation().betterPoints();
    StringBuilder text = new StringBuilder(failure.violation().explanation().indent(2));
    for (int i = 0; i < Math.min(ROWS_SHOWN, instance.size()); i++) {
      text.append("    ").append(instance.label(i)).append(' ').append(instance.get(i));
      text.append(i < points.size() ? "  solver " + points.get(i) : "");
      text.append(i < better.size() ? "  better " + better.get(i) : "");
      text.append('\n');
    }
    return text.append(instance.size() > ROWS_SHOWN ? "    ...\n" : "").toString();
  }
}
