package org.distrep.properties.cli.internal.solving;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Anchors;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Surd;
import org.distrep.corpus.json.JsonObject;
import org.distrep.properties.cli.internal.terminal.Terminal;
import org.distrep.properties.internal.text.Phrases;

/** Exact values for people: each with a decimal beside it. */
final class Prose {
  static final String NO_PAIR = "There is no closest pair among fewer than two rectangles.";

  private static final int ROOT_BITS = 256;

  private Prose() {}

  static String noPair(Instance instance) {
    return instance.size() < 2
        ? NO_PAIR
        : "There is no closest pair among bare points, which never conflict.";
  }

  /** Returns an item's number, any name and any size. */
  static String item(Instance instance, int index) {
    return instance.label(index)
        + (instance.hasSizes() ? " of " + instance.sizes().get(index) : "");
  }

  static JsonObject movement(BigFraction lower, Optional<BigFraction> upper) {
    return new JsonObject()
        .put("lower", Rationals.format(lower))
        .put("upper", upper.map(Rationals::format).orElse(null));
  }

  /** Returns bounds on the least greatest movement as a clause. */
  static String movement(
      Anchors anchors, boolean impossible, BigFraction lower, Optional<BigFraction> upper) {
    String goal = Phrases.exact(anchors.kept()) + " in " + anchors.kept().norm().id();
    if (impossible) {
      return "no movement within the frame keeps " + goal;
    }
    return "the least greatest movement that keeps "
        + goal
        + " is "
        + (upper.equals(Optional.of(lower))
            ? length(lower)
            : "at least "
                + length(lower)
                + upper.map(most -> ", and at most " + length(most)).orElse(", if any does"));
  }

  static String shortInDecimals(Distance kept) {
    return "distrep: warning: in decimals the points fall just short of "
        + kept
        + "; a .json file holds them exactly";
  }

  static String length(BigFraction length) {
    return Phrases.exact(Distance.ofLength(Norm.LINF, length));
  }

  static void listPoints(Instance instance, List<Point> points, Terminal terminal) {
    for (int i = 0; i < points.size(); i++) {
      terminal.say(
          "  " + item(instance, i) + "  " + of(points.get(i).x()) + ", " + of(points.get(i).y()));
    }
  }

  private static String of(Surd value) {
    if (value.isRational() && Rationals.exactDecimal(value.toFraction()).isPresent()) {
      return Rationals.formatDecimal(value.toFraction());
    }
    BigFraction near = value.roundDown(ROOT_BITS);
    BigDecimal size = Distance.ofLength(Norm.L1, near.abs()).decimal();
    return Phrases.beside(value.toString(), (near.signum() < 0 ? size.negate() : size).toString());
  }
}
