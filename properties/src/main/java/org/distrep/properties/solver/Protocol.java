package org.distrep.properties.solver;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Anchors;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.json.Json;
import org.distrep.corpus.json.JsonObject;
import org.distrep.properties.internal.program.CrashSignature;
import org.distrep.properties.internal.program.OutputTail;
import org.distrep.properties.internal.program.ProgramCrash;

/** The lines that pass between the audit and another program. */
final class Protocol {
  private static final List<String> REPLY_FIELDS =
      List.of("\"points\"", "\"error\"", "\"unsupported\"");

  private Protocol() {}

  static String request(Instance instance, Norm norm) {
    JsonObject request =
        new JsonObject().put("norm", norm.id()).put("rectangles", instance.rectangles());
    if (instance.hasShapes()) {
      request.put("shapes", instance.shapes());
    }
    return (instance.hasSizes() ? request.put("sizes", instance.sizes()) : request) + "\n";
  }

  static String request(Instance instance, Distance delta) {

    return new JsonObject()
            .put("op", "decide")
            .put("norm", delta.norm().id())
            .put("rectangles", instance.rectangles())
            .put(delta.norm().isSquared() ? "deltaSquared" : "delta", number(delta.measure()))
        + "\n";
  }

  static String request(Anchors anchors) {
    Instance items = anchors.items();
    JsonObject request =
        new JsonObject()
            .put("op", "separate")
            .put("norm", anchors.kept().norm().id())
            .put(
                "anchors",
                items.rectangles().stream()
                    .map(anchor -> List.of(number(anchor.xmin()), number(anchor.ymin())))
                    .toList())
            .put("sizes", items.sizes());
    anchors.along().ifPresent(axis -> request.put("along", axis.id()));
    return request + "\n";
  }

  private static Object number(BigFraction value) {
    return Rationals.exactDecimal(value)
        .map(Object.class::cast)
        .orElseGet(() -> Rationals.format(value));
  }

  /** The same as {@link #isReply}, for a program with a decision step. */
  static boolean isReplyOrDecision(String line) {
    return isReply(line) || (line.startsWith("{") && line.contains("\"placed\""));
  }

  /** Tells a reply, sound or not, from the noise around it. */
  static boolean isReply(String line) {
    return line.startsWith("{") && REPLY_FIELDS.stream().anyMatch(line::contains);
  }

  static Solution reply(String line, Norm norm) throws ProgramCrash {
    return read(line, reply -> solution(reply, norm));
  }

  static Attempt decision(String line, Norm norm) throws ProgramCrash {
    return read(
        line,
        reply -> {
          boolean placed =
              flag(reply, "placed").orElse(true) || reply.find("unsupported").isPresent();
          Attempt attempt = placed ? Attempt.of(solution(reply, norm)) : Attempt.failed();
          return flag(reply, "critical").map(attempt::withCritical).orElse(attempt);
        });
  }

  private static <T> T read(String line, Function<Json, T> conversion) throws ProgramCrash {
    try {
      Json reply = Json.parse(line);
      // Beside points, a field of that name may be a residual or a status.
      Optional<Json> error = reply.find("error").filter(field -> !hasPoints(reply));
      if (error.isPresent()) {
        String text = error.get().isObject() || error.get().isArray() ? line : error.get().text();
        throw new ProgramCrash(OutputTail.startOf(text), CrashSignature.ofText(text), false);
      }
      return conversion.apply(reply);
    } catch (InputException e) {
      String cause = String.valueOf(e.getMessage()).replaceFirst("^line 1, ", "");
      throw new MalformedReplyException(cause + "\nThe reply: " + OutputTail.startOf(line));
    }
  }

  private static boolean hasPoints(Json reply) {
    return reply
        .find("points")
        .filter(points -> !points.isArray() || !points.elements().isEmpty())
        .isPresent();
  }

  private static Optional<Boolean> flag(Json reply, String name) {
    return reply
        .find(name)
        .map(
            field ->
                switch (field.text()) {
                  case "true" -> true;
                  case "false" -> false;
                  default -> throw field.error("expected true or false");
                });
  }

  /**
   * Every JSON number counts as rounded: JavaScript prints a double that is whole as an integer.
   */
  private static Solution solution(Json reply, Norm norm) {
    if (reply.find("unsupported").isPresent() && !hasPoints(reply)) {
      return Solution.unsupported(OutputTail.startOf(reply.get("unsupported").text()));
    }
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
