package org.distrep.properties;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.apache.commons.numbers.fraction.BigFraction;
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
import org.distrep.properties.Shrinker.Failure;

/** An instance on which a claim is violated, with all that it takes to confirm that by hand. */
public final class Counterexample {
  private static final String KIND = "counterexample";
  private static final int HASH_BYTES = 4;
  private static final int ROWS_SHOWN = 20;

  private final Claim claim;
  private final Norm norm;
  private final Failure failure;
  private final Origin origin;
  private final boolean flaky;
  private final boolean minimal;
  private final Optional<Path> file;

  Counterexample(
      Claim claim,
      Norm norm,
      Failure failure,
      Origin origin,
      boolean flaky,
      boolean minimal,
      Optional<Path> file) {
    this.claim = claim;
    this.norm = norm;
    this.failure = failure;
    this.origin = origin;
    this.flaky = flaky;
    this.minimal = minimal;
    this.file = file;
  }

  /**
   * Reads a file that an audit saved.
   *
   * @throws InputException if it is no such file
   */
  public static Counterexample read(Path file) {
    return JsonFiles.read(file, KIND, json -> fromJson(json, Optional.of(file)));
  }

  /** Returns the name of the claim. */
  public String claim() {
    return claim.id();
  }

  /** Returns the norm. */
  public Norm norm() {
    return norm;
  }

  /** Returns the rectangles. */
  public Instance instance() {
    return failure.instance();
  }

  /** Returns the explanation, the solver's points and the better ones. */
  public Ruling.Violated violation() {
    return failure.violation();
  }

  /** Returns the name or the command of the solver that was audited. It is never run from here. */
  public String solver() {
    return origin.solver();
  }

  /** Returns the guarantee that was under audit. */
  public Factor factor() {
    return origin.factor();
  }

  /** Returns the relative tolerance that floating point was given. */
  public BigFraction tolerance() {
    return origin.tolerance();
  }

  /** Tells whether the solver passed on some runs of the same input. */
  public boolean isFlaky() {
    return flaky;
  }

  /** Returns where it is saved, if it is. */
  public Optional<Path> file() {
    return file;
  }

  /** Returns the instance, with the better points as what is known of its optimum. */
  public Case asCase() {
    Case bare = Shrinker.withWitness(instance(), norm, violation().betterPoints());
    return new Case(
        file.map(Path::toString).orElse(bare.name()), "", bare.instance(), bare.known());
  }

  /** Returns the claim, the explanation and a line for each rectangle, for people. */
  @Override
  public String toString() {
    Ruling.Violated violation = violation();
    StringBuilder text = new StringBuilder();
    text.append(
        "%s is violated in %s, by %s rectangles".formatted(claim(), norm.id(), instance().size()));
    text.append(flaky ? " (flaky: it passes on some runs)" : "");
    text.append('\n').append(violation.explanation().indent(2));
    for (int i = 0; i < Math.min(ROWS_SHOWN, instance().size()); i++) {
      text.append("    ").append(instance().label(i)).append(' ').append(instance().get(i));
      text.append(i < violation.points().size() ? "  solver " + violation.points().get(i) : "");
      text.append(
          i < violation.betterPoints().size() ? "  better " + violation.betterPoints().get(i) : "");
      text.append('\n');
    }
    text.append(instance().size() > ROWS_SHOWN ? "    ...\n" : "");
    return text.append(file.map(path -> "  Saved as " + path + "\n").orElse("")).toString();
  }

  boolean isMinimal() {
    return minimal;
  }

  /** Saves under a name that depends on the content, so that a repeat replaces its earlier self. */
  Counterexample savedIn(Path folder) {
    byte[] identity = (origin.solver() + instance()).getBytes(StandardCharsets.UTF_8);
    String hash = UUID.nameUUIDFromBytes(identity).toString().substring(0, 2 * HASH_BYTES);
    Path target = folder.resolve(claim() + "-" + norm.id() + "-" + hash + ".json");
    WholeFile.createFolder(folder);
    WholeFile.write(target, fill(JsonObject.document(KIND))::writeTo);
    return new Counterexample(claim, norm, failure, origin, flaky, minimal, Optional.of(target));
  }

  JsonObject toJson() {
    return fill(new JsonObject()).put("file", file.map(Path::toString).orElse(null));
  }

  static Counterexample fromJson(Json json, Optional<Path> file) {
    Instance instance = json.instance();
    Ruling.Violated violation =
        new Ruling.Violated(
            json.get("explanation").text(),
            points(json, "points", instance),
            points(json, "betterPoints", instance));
    Origin origin =
        new Origin(
            json.get("solver").text(),
            json.get("seed").integer(),
            json.get("factor").as(Factor::parse),
            json.get("tolerance").fraction());
    return new Counterexample(
        json.get("claim").as(Claim::parse),
        json.get("norm").as(Norm::parse),
        new Failure(instance, violation),
        origin,
        json.get("flaky").as(Boolean::parseBoolean),
        json.get("minimal").as(Boolean::parseBoolean),
        file);
  }

  private static List<Point> points(Json json, String field, Instance instance) {
    List<Point> points = json.get(field).points();
    if (!points.isEmpty() && points.size() != instance.size()) {
      throw json.get(field)
          .error("expected a point for each of the " + instance.size() + " rectangles");
    }
    return points;
  }

  private JsonObject fill(JsonObject json) {
    return json.put("claim", claim())
        .put("norm", norm.id())
        .put("explanation", violation().explanation())
        .instance(instance())
        .put("points", violation().points())
        .put("betterPoints", violation().betterPoints())
        .put("flaky", flaky)
        .put("minimal", minimal)
        .put("solver", origin.solver())
        .put("factor", origin.factor().toString())
        .put("tolerance", Rationals.format(origin.tolerance()))
        .put("seed", origin.seed());
  }
}
