package org.distrep.properties.internal.claim;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.distrep.corpus.Distance;
import org.distrep.properties.internal.evidence.Bounds;
import org.distrep.properties.internal.evidence.Evidence;
import org.distrep.properties.internal.evidence.Witness;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.outcome.Status;
import org.distrep.properties.internal.result.Measurement;
import org.distrep.properties.internal.result.RatioCounts;
import org.distrep.properties.internal.text.Phrases;
import org.distrep.properties.internal.trial.Reply;
import org.distrep.properties.internal.trial.Trial;

/** Measures a solver's points against the optimum, whatever factor it is held to. */
public final class Quality {
  private Quality() {}

  /** Returns the reply, if it has two or more points that are valid and that doubles could give. */
  public static Optional<Reply> measurable(Trial trial) {
    return trial
        .reply()
        .result()
        .filter(reply -> trial.instance().hasPair() && !isTooFine(trial, reply))
        .filter(reply -> ValidityClaims.inside(reply).status() == Status.HOLDS)
        .filter(
            reply ->
                (trial.anchors().isPresent()
                        ? MovementClaims.noOverlap(reply)
                        : ValidityClaims.separation(reply))
                    .violation()
                    .isEmpty());
  }

  /** Returns a lower bound on the ratio of a reply that can be measured. */
  public static Optional<Double> ratioAtLeast(Trial trial) {
    return trial.anchors().isPresent()
        ? measurable(trial)
            .flatMap(
                reply -> trial.movement().map(least -> MovementClaims.ratioAtLeast(least, reply)))
        : measure(trial, false).map(Measurement::ratioAtLeast);
  }

  public static boolean isTooFine(Trial trial, Reply reply) {
    return Reply.hasRoundedPoint(reply.solution()) && trial.isBeyondDoubles();
  }

  /** With {@code closely}, the oracle is asked about a large case too. */
  public static Optional<Measurement> measure(Trial trial, boolean closely) {
    return measurable(trial)
        .flatMap(
            reply ->
                trial.anchors().isPresent()
                    ? trial.movement().map(least -> MovementClaims.measure(least, reply))
                    : Optional.of(measure(trial, reply.closest().distance(), closely)));
  }

  /**
   * Returns the solver's points beside better ones, if δ* is at least so many times its distance.
   */
  public static Optional<ClaimOutcome.Violated> shortfall(Trial trial, double leastRatio) {
    Optional<Reply> reply = measurable(trial);
    if (trial.anchors().isPresent()) {
      return ratioAtLeast(trial)
          .filter(ratio -> ratio >= leastRatio)
          .map(
              ratio ->
                  MovementClaims.beside(
                      trial.movement().orElseThrow(),
                      reply.orElseThrow(),
                      "a ratio of "
                          + Phrases.ratio(ratio)
                          + (Double.isInfinite(ratio)
                              ? ". If that is a margin or rounding, allow it with --tolerance"
                              : "")));
    }
    Optional<Witness> better = reply.flatMap(any -> trial.evidence().best());
    if (better.isEmpty()) {
      return Optional.empty();
    }
    Distance reached = reply.orElseThrow().closest().distance();
    double ratio = RatioCounts.ratio(better.get().distance(), reached);
    String explanation =
        "The solver reaches %s, and the better points reach %s: a ratio of %s."
            .formatted(
                Phrases.brief(reached),
                Phrases.brief(better.get().distance()),
                Phrases.ratio(ratio));
    return Optional.of(
            new ClaimOutcome.Violated(
                explanation, reply.orElseThrow().solution().points(), better.get().points()))
        .filter(any -> ratio >= leastRatio);
  }

  private static Measurement measure(Trial trial, Distance distance, boolean closely) {
    Evidence evidence = trial.evidence();
    // The bounds that our own cases carry were proved; those in a user's file may be false.
    Optional<Distance> ours = evidence.statedUpper().filter(any -> !trial.rules().casesAreGiven());
    boolean asked = evidence.isSmall() || (closely && trial.rules().casesAreGiven());
    Optional<Bounds> bounds = asked ? Optional.of(evidence.bounds()) : Optional.empty();
    Distance lower =
        Stream.of(
                Optional.of(distance),
                evidence.best().map(Witness::distance),
                bounds.map(Bounds::lower))
            .flatMap(Optional::stream)
            .max(Comparator.naturalOrder())
            .orElseThrow();
    return new Measurement(
        distance,
        lower,
        Stream.concat(ours.stream(), bounds.map(Bounds::upper).stream())
            .min(Comparator.naturalOrder()),
        Optional.empty());
  }
}
