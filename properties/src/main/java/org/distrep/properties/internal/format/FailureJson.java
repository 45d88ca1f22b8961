package org.distrep.properties.internal.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Axis;
import org.distrep.corpus.Case;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.io.JsonFiles;
import org.distrep.corpus.io.WholeFile;
import org.distrep.corpus.json.Json;
import org.distrep.corpus.json.JsonObject;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.internal.outcome.ClaimKey;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.outcome.ExactFactor;
import org.distrep.properties.internal.outcome.Failure;
import org.distrep.properties.internal.outcome.Origin;
import org.distrep.properties.internal.outcome.ReducedFailure;

/** The format {@code distrep-counterexample}, as a file and within an audit's result. */
public final class FailureJson {
  static final String NO_FACTOR = "none";
  private static final String KIND = "counterexample";
  private static final int HASH_DIGITS = 8;

  private FailureJson() {}

  public static ReducedFailure read(Path file) {
    return JsonFiles.read(file, KIND, json -> read(json, Optional.of(file)));
  }

  /** Saves under a name that depends on the content, so that a repeat replaces its earlier self. */
  public static ReducedFailure save(ReducedFailure found, Path folder) {
    byte[] identity =
        (found.origin().solver() + found.instance() + found.kind().signature())
            .getBytes(StandardCharsets.UTF_8);
    String hash = UUID.nameUUIDFromBytes(identity).toString().substring(0, HASH_DIGITS);
    Path target =
        folder.resolve(
            "%s-%s-%s.json".formatted(found.key().claim().id(), found.key().norm().id(), hash));
    WholeFile.createFolder(folder);
    WholeFile.write(target, fill(JsonObject.document(KIND), found)::writeTo);
    return found.savedAs(target);
  }

  /** Lists the files in a folder that may be counterexamples, in the order of their names. */
  public static List<Path> filesIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".json")).sorted().toList();
    } catch (IOException e) {
      throw new InputException(
          folder + ": cannot list the folder" + (Files.exists(folder) ? "" : ": there is none"), e);
    }
  }

  static JsonObject writeEntry(ReducedFailure found) {
    return fill(new JsonObject(), found).put("file", found.file().map(Path::toString).orElse(null));
  }

  static ReducedFailure readEntry(Json json) {
    return read(json, json.find("file").map(FailureJson::path));
  }

  private static ReducedFailure read(Json json, Optional<Path> file) {
    Instance instance = json.instance();
    Norm norm = json.get("norm").as(Norm::parse);
    ClaimOutcome.Violated violation =
        new ClaimOutcome.Violated(
                json.get("explanation").text(),
                points(json, "points", instance),
                points(json, "betterPoints", instance))
            .signed(json.find("signature").map(Json::text).orElse(""))
            .stating(json.distance("statedDelta", norm))
            .at(json.distance("askedDelta", norm).filter(delta -> !delta.isZero()));
    Origin origin =
        new Origin(
            json.get("solver").text(),
            json.get("seed").integer(),
            factor(json.get("factor")),
            false,
            json.get("tolerance").fraction(),
            json.find("roundsTo").map(Json::fraction).orElse(BigFraction.ZERO),
            json.find("decides").map(flag -> flag.as(Boolean::parseBoolean)).orElse(false),
            json.find("separates").isPresent(),
            json.find("along").map(axis -> axis.text().equals("y") ? Axis.Y : Axis.X));
    return new ReducedFailure(
        new ClaimKey(json.get("claim").as(Claim::parse), norm),
        new Failure(instance, violation),
        json.find("foundOn").map(found -> Case.of(found.get("name").text(), found.instance())),
        origin,
        json.get("flaky").as(Boolean::parseBoolean),
        json.get("minimal").as(Boolean::parseBoolean),
        file);
  }

  static Optional<ExactFactor> factor(Json json) {
    return json.text().equals(NO_FACTOR)
        ? Optional.empty()
        : Optional.of(json.as(ExactFactor::parse));
  }

  static List<Point> points(Json json, String field, Instance instance) {
    List<Point> points = json.get(field).points();
    if (!points.isEmpty() && points.size() != instance.size()) {
      throw json.get(field)
          .error("expected a point for each of the " + instance.size() + " rectangles");
    }
    return points;
  }

  private static Path path(Json file) {
    try {
      return Path.of(file.text());
    } catch (InvalidPathException e) {
      throw file.error("this is no file name: " + e.getReason());
    }
  }

  private static JsonObject fill(JsonObject json, ReducedFailure found) {
    ClaimOutcome.Violated violation = found.failure().violation();
    Origin origin = found.origin();
    if (origin.separates()) {
      json.put("separates", true).put("along", origin.along().map(Axis::id).orElse(null));
    }
    return json.put("claim", found.key().claim().id())
        .put("norm", found.key().norm().id())
        .put("explanation", violation.explanation())
        .instance(found.instance())
        .put("points", violation.points())
        .put("betterPoints", violation.betterPoints())
        .put("flaky", found.flaky())
        .put("minimal", found.minimal())
        .put("solver", origin.solver())
        .put("factor", found.factor().map(ExactFactor::toString).orElse(NO_FACTOR))
        .put("tolerance", Rationals.format(origin.tolerance()))
        .put("roundsTo", origin.roundsTo().isZero() ? null : Rationals.format(origin.roundsTo()))
        .put("seed", origin.seed())
        .put("decides", origin.decides())
        .put("signature", violation.signature().isEmpty() ? null : violation.signature())
        .distance("statedDelta", found.key().norm(), violation.statedDelta())
        .distance("askedDelta", found.key().norm(), violation.askedDelta())
        .put(
            "foundOn",
            found
                .foundOn()
                .map(first -> new JsonObject().put("name", first.name()).instance(first.instance()))
                .orElse(null));
  }
}
