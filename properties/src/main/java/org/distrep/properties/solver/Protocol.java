package org.distrep.properties.solver;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.json.Json;
import org.distrep.corpus.json.JsonObject;
import org.distrep.properties.internal.program.OutputTail;

/** The two lines that pass between the audit and another program. */
final class Protocol {
  private Protocol() {}

  static String request(Instance instance, Norm norm) {
    return new JsonObject().put("norm", norm.id()).put("rectangles", instance.rectangles()) + "\n";
  }

  /** Tells a reply, sound or not, from the noise around it. */
  static boolean isReply(String line) {
    return line.startsWith("{") && (line.contains("\"points\"") || line.contains("\"error\""));
  }

  static Solution reply(String line, Norm norm) {
    try {
      return solution(Json.parse(line), norm);
    } catch (InputException e) {
      String cause = String.valueOf(e.getMessage()).replaceFirst("^line 1, ", "");
      throw new MalformedReplyException(cause + "\nThe reply: " + OutputTail.startOf(line));
    }
  }

  /**
   * Every JSON number counts as rounded: JavaScript prints a double that is whole as an integer.
   */
  private static Solution solution(Json reply, Norm norm) {
    List<Point> points = reply.get("points").points();
    List<Json> written = reply.get("points").elements();
    BitSet rounded = new BitSet();
    for (int i = 0; i < 2 * points.size(); i++) {
      rounded.set(i, written.get(i / 2).elements().get(i % 2).isNumber());
    }
    Optional<Json> square = reply.find("deltaSquared").filter(field -> norm.isSquared());
    Optional<Json> stated = square.or(() -> reply.find("delta"));
    if (stated.isEmpty()) {
      return new Solution(points, rounded, Optional.empty(), false);
    }
    Distance delta =
        stated.get().as(text -> square.isPresent() ? squared(text) : length(text, norm));
    return new Solution(points, rounded, Optional.of(delta), stated.get().isNumber());
  }

  private static Distance squared(String text) {
    return new Distance(Norm.L2, notNegative(text));
  }

  private static Distance length(String text, Norm norm) {
    return norm.isSquared() && text.startsWith("sqrt(") && text.endsWith(")")
        ? squared(text.substring("sqrt(".length(), text.length() - 1))
        : Distance.ofLength(norm, notNegative(text));
  }

  private static BigFraction notNegative(String text) {
    BigFraction value = Rationals.parse(text);
    if (value.signum() < 0) {
      throw new InputException("delta is negative");
    }
    return value;
  }
}
