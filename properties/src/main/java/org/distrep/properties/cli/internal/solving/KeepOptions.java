package org.distrep.properties.cli.internal.solving;

import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Anchors;
import org.distrep.corpus.Axis;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.json.JsonObject;
import org.distrep.properties.cli.internal.terminal.LoadedInstance;
import org.distrep.properties.cli.internal.terminal.Values;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The distance to keep, and the limits on how items move from their anchors. */
final class KeepOptions {
  @Option(
      names = "--keep",
      paramLabel = "Q",
      order = 20,
      description =
          "Ask for this distance, with as little movement as can be. Points without --box are then anchors, from which items move freely.")
  private @Nullable BigFraction keep;

  @Option(
      names = "--keep-squared",
      paramLabel = "Q",
      order = 21,
      description = "The same, given the square.")
  private @Nullable BigFraction keepSquared;

  @Option(
      names = "--along",
      paramLabel = "x|y",
      order = 22,
      description = "Let items move from their anchors along one axis only.")
  private @Nullable Axis along;

  @Option(
      names = "--within",
      paramLabel = "XMIN,YMIN,XMAX,YMAX",
      order = 23,
      description = "Keep whole items inside this frame.")
  private @Nullable Rectangle frame;

  @Option(names = "--avoid-anchors", order = 24, description = "Keep items off all anchors.")
  private boolean avoid;

  Optional<Rectangle> frame() {
    return Optional.ofNullable(frame);
  }

  boolean isGiven() {
    return keep != null || keepSquared != null;
  }

  Optional<Distance> distance(Norm norm) {
    return Values.distance("--keep", norm, keep, keepSquared);
  }

  /**
   * Returns the problem of moving from anchors, in the units of the loaded instance, if that is
   * what is asked.
   */
  Optional<Anchors> anchors(LoadedInstance loaded, Norm norm) {
    if (!movesAnchors(loaded)) {
      return Optional.empty();
    }
    loaded.requireMeasurable(norm);
    return distance(norm)
        .map(
            distance ->
                new Anchors(
                    loaded.instance(),
                    distance,
                    Optional.ofNullable(along),
                    Optional.ofNullable(frame).map(loaded::measure),
                    avoid));
  }

  /** Adds the question to a document. */
  JsonObject describe(JsonObject json, Distance kept) {
    json.distance("keep", kept);
    Optional.ofNullable(along).ifPresent(axis -> json.put("along", axis.id()));
    Optional.ofNullable(frame).ifPresent(given -> json.put("within", given));
    return avoid ? json.put("avoidAnchors", true) : json;
  }

  /**
   * Tells whether items are to move from anchors, and refuses limits on a movement that is not
   * asked for.
   */
  boolean movesAnchors(LoadedInstance loaded) {
    boolean moves = isGiven() && loaded.source().holdsAnchors();
    if (!moves && (along != null || frame != null || avoid)) {
      throw new InputException(
          "--along, --within and --avoid-anchors go with --keep on a file of points, without --box");
    }
    return moves;
  }
}
