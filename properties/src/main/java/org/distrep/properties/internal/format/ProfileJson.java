package org.distrep.properties.internal.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.json.Json;
import org.distrep.corpus.json.JsonObject;
import org.distrep.properties.internal.outcome.ReducedFailure;
import org.distrep.properties.internal.outcome.Status;
import org.distrep.properties.internal.result.CaseRow;
import org.distrep.properties.internal.result.Measurement;
import org.distrep.properties.internal.result.RatioProfile;
import org.distrep.properties.internal.result.Spread;

/** The rows and the profiles within an audit's result. */
final class ProfileJson {
  private static final MathContext DIGITS = new MathContext(10);
  private static final int NANO_DIGITS = 9;

  private ProfileJson() {}

  /** JSON has no infinity, so that one value is a string. */
  static Object number(double value) {
    return Double.isInfinite(value)
        ? "inf"
        : BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
  }

  static double number(Json json) {
    return json.text().equals("inf") ? Double.POSITIVE_INFINITY : json.fraction().doubleValue();
  }

  static JsonObject write(RatioProfile profile, Optional<ReducedFailure> worstCase) {
    return statistics(new JsonObject().put("norm", profile.norm().id()), profile)
        .put("spread", write(profile.spread()))
        .put("byFamily", groups("family", profile.byFamily()))
        .put("bySize", groups("size", profile.bySize()))
        .put("worstCase", worstCase.map(FailureJson::writeEntry).orElse(null));
  }

  static JsonObject write(Spread spread) {
    return new JsonObject()
        .put("upTo", spread.bins().keySet().stream().map(edge -> number(edge)).toList())
        .put("cases", List.copyOf(spread.bins().values()));
  }

  static void read(Json json, Spread spread) {
    List<Json> edges = json.get("upTo").elements();
    List<Json> counts = json.get("cases").elements();
    if (edges.size() != counts.size()) {
      throw json.error("expected a count for each edge");
    }
    IntStream.range(0, edges.size())
        .forEach(bin -> spread.add(number(edges.get(bin)), counts.get(bin).integer()));
  }

  static JsonObject write(CaseRow row) {
    JsonObject json =
        new JsonObject()
            .put("position", row.position())
            .put("name", row.name())
            .put("id", row.id())
            .put("norm", row.norm().id())
            .put("family", row.family())
            .put("size", row.size())
            .put("status", row.status().id())
            .put("declined", row.declined());
    row.measurement()
        .ifPresent(
            measured ->
                measured
                    .rootMeanSquare()
                    .map(ratio -> json.put("rootMeanSquareRatio", number(ratio)))
                    .orElse(json)
                    .distance(
                        measured.isOfMovement() ? "movement" : "distance", measured.distance())
                    .distance("lower", measured.lower())
                    .distance("upper", measured.lower().norm(), measured.upper())
                    .put("ratio", number(measured.ratioAtLeast()))
                    .put("ratioAtMost", number(measured.ratioAtMost())));
    row.time().ifPresent(time -> json.put("seconds", seconds(time)));
    row.rectangles().ifPresent(instance -> json.instance(instance).put("points", row.points()));
    return json;
  }

  static CaseRow readRow(Json json) {
    Norm norm = json.get("norm").as(Norm::parse);
    Optional<Instance> rectangles = json.find("rectangles").map(any -> json.instance());
    return new CaseRow(
        json.get("position").integer(),
        json.get("name").text(),
        json.get("id").text(),
        norm,
        json.get("family").text(),
        (int) json.get("size").integer(),
        json.get("status").as(Status::parse),
        FindingsJson.flag(json, "declined"),
        readMeasurement(json, norm),
        json.find("seconds").map(seconds -> Duration.ofNanos(Math.round(number(seconds) * 1e9))),
        rectangles,
        rectangles.map(instance -> FailureJson.points(json, "points", instance)).orElse(List.of()));
  }

  /** A movement is a length in every norm. */
  private static Optional<Measurement> readMeasurement(Json json, Norm ofRow) {
    Optional<Double> rootMeanSquare = json.find("rootMeanSquareRatio").map(ProfileJson::number);
    Norm norm = rootMeanSquare.isPresent() ? Norm.LINF : ofRow;
    return json.distance(rootMeanSquare.isPresent() ? "movement" : "distance", norm)
        .map(
            distance ->
                new Measurement(
                    distance,
                    json.distance("lower", norm).orElse(distance),
                    json.distance("upper", norm).or(() -> rootMeanSquare.map(any -> distance)),
                    rootMeanSquare));
  }

  private static List<JsonObject> groups(String field, List<RatioProfile> groups) {
    return groups.stream()
        .map(group -> statistics(new JsonObject().put(field, group.label()), group))
        .toList();
  }

  private static JsonObject statistics(JsonObject json, RatioProfile profile) {
    profile
        .rootMeanSquare(1)
        .ifPresent(
            worst ->
                json.put(
                    "rootMeanSquare",
                    new JsonObject()
                        .put("median", number(profile.rootMeanSquare(0.5).orElseThrow()))
                        .put("p90", number(profile.rootMeanSquare(0.9).orElseThrow()))
                        .put("worst", number(worst))));
    return json.put("cases", profile.cases())
        .put("zero", profile.zero())
        .put("median", number(profile.atLeast(0.5)))
        .put("medianAtMost", number(profile.atMost(0.5)))
        .put("p90", number(profile.atLeast(0.9)))
        .put("p90AtMost", number(profile.atMost(0.9)))
        .put("worst", number(profile.atLeast(1)))
        .put("worstAtMost", number(profile.atMost(1)))
        .put("optimal", number(profile.optimalShare()))
        .put("seconds", profile.medianTime().map(ProfileJson::seconds).orElse(null));
  }

  private static BigDecimal seconds(Duration time) {
    return BigDecimal.valueOf(time.toNanos(), NANO_DIGITS);
  }
}
