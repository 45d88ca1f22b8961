package org.distrep.properties.internal.claim;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Answer;
import org.distrep.corpus.Distance;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.exact.Reach;
import org.distrep.properties.internal.evidence.Bottleneck;
import org.distrep.properties.internal.evidence.Bounds;
import org.distrep.properties.internal.evidence.Evidence;
import org.distrep.properties.internal.evidence.OptimumComparison;
import org.distrep.properties.internal.evidence.OptimumOracle;
import org.distrep.properties.internal.evidence.Witness;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.text.Phrases;
import org.distrep.properties.internal.trial.Trial;
import org.distrep.properties.internal.trial.Watchdog;

/** The paper's lemmas on the optimum, and the oracle's agreement with itself and with others. */
final class OptimumClaims {
  private OptimumClaims() {}

  /**
   * For fixed orders δ* is a coordinate of a vertex of a linear program in 2n + 1 unknowns, whose
   * rows have at most five entries, each ±1. By Cramer's rule its denominator divides a
   * determinant, which Hadamard's inequality holds to √5^(2n+1). The numerator follows by δ* ≤ 2D.
   */
  static ClaimOutcome bits(Trial trial) {
    return ofExactOptimum(
        trial,
        (optimum, frame) -> {
          BigInteger squaredBound = BigInteger.valueOf(5).pow(2 * frame.boxes().size() + 1);
          BigInteger top = frame.extent().shiftLeft(1);
          return optimum.getDenominator().pow(2).compareTo(squaredBound) <= 0
              && optimum.getNumerator().pow(2).compareTo(squaredBound.multiply(top.pow(2))) <= 0;
        },
        "has terms beyond the bound of its linear program");
  }

  static ClaimOutcome candidate(Trial trial) {

    return ofExactOptimum(
        trial,
        (optimum, frame) ->
            isCandidate(optimum, frame.boxes(), EvenFrame.Box::xmin, EvenFrame.Box::xmax)
                || isCandidate(optimum, frame.boxes(), EvenFrame.Box::ymin, EvenFrame.Box::ymax),
        "is no candidate (t − b)/k");
  }

  static ClaimOutcome range(Trial trial) {
    Bounds bounds = trial.evidence().bounds();
    List<Rectangle> points =
        trial.instance().rectangles().stream().filter(Rectangle::isPoint).toList();
    boolean coincide = new HashSet<>(points).size() < points.size();
    Distance least =
        inUserUnits(
            trial, coincide ? BigFraction.ZERO : BigFraction.of(1, trial.instance().size()));
    Distance greatest =
        inUserUnits(trial, BigFraction.of(trial.frame().extent()).multiply(coincide ? 0 : 2));
    if (bounds.upper().compareTo(least) < 0 || bounds.lower().compareTo(greatest) > 0) {
      return new ClaimOutcome.Violated(
          "δ* is %s, but must lie from %s to %s."
              .formatted(bounds, Phrases.brief(least), Phrases.brief(greatest)));
    }
    boolean within =
        (bounds.lower().compareTo(least) >= 0
                || trial.evidence().best().filter(best -> best.reaches(least, false)).isPresent())
            && bounds.upper().compareTo(greatest) <= 0;
    return within ? new ClaimOutcome.Holds(bounds.basis()) : trial.beyondOracle();
  }

  static ClaimOutcome witness(Trial trial) {
    Evidence evidence = trial.evidence();
    Bounds bounds = evidence.bounds();
    Optional<String> fault =
        Answer.reaching(bounds.lower(), bounds.points()).fault(trial.instance());
    if (fault.isPresent()) {
      return new ClaimOutcome.Violated(
          "In the oracle's answer, " + fault.get() + ".", bounds.points(), List.of());
    }
    Optional<Witness> rival =
        Stream.concat(
                evidence.best().stream(),
                Witness.verify(trial.instance(), trial.polished().points(), trial.norm()).stream())
            .filter(found -> found.reaches(bounds.upper(), true))
            .findFirst();
    if (rival.isPresent()) {
      return new ClaimOutcome.Violated(
          "The oracle finds δ* %s, but the better points reach %s."
              .formatted(bounds, Phrases.brief(rival.get().distance())),
          bounds.points(),
          rival.get().points());
    }
    return trial.instance().size() <= Watchdog.SMALL && bounds.converged()
        ? queriesAgree(trial, bounds)
        : new ClaimOutcome.Holds(bounds.basis());
  }

  /** Judges someone's word that δ* is at most a bound. */
  static ClaimOutcome upperBound(Trial trial, Distance bound, String whose) {
    OptimumComparison comparison = trial.evidence().compare(bound, true);
    if (comparison instanceof OptimumComparison.Reached reached) {
      return new ClaimOutcome.Violated(
          "%s %s, but the better points reach %s."
              .formatted(whose, Phrases.brief(bound), Phrases.brief(reached.witness().distance())),
          List.of(),
          reached.witness().points());
    }
    return comparison instanceof OptimumComparison.Unreachable unreachable
        ? new ClaimOutcome.Holds(unreachable.basis())
        : trial.beyondOracle();
  }

  private static ClaimOutcome queriesAgree(Trial trial, Bounds bounds) {
    // In L2 and on shapes a tie may be beyond the oracle, so the questions keep clear of the
    // bounds.
    BigFraction margin =
        trial.norm().isSquared() || trial.instance().hasShapes()
            ? BigFraction.of(1, 100)
            : BigFraction.ZERO;
    Distance below = bounds.lower().times(BigFraction.ONE.subtract(margin));
    Distance above = bounds.upper().times(BigFraction.ONE.add(margin));
    Reach atLeast = trial.evidence().ask(below, false).reach();
    OptimumOracle.ThresholdAnswer beyond = trial.evidence().ask(above, true);
    Reach exceeds = beyond.reach();
    if (atLeast instanceof Reach.No || exceeds instanceof Reach.Yes) {
      String answer =
          atLeast instanceof Reach.No
              ? "below " + Phrases.brief(below)
              : "above " + Phrases.brief(above);
      return new ClaimOutcome.Violated(
          "The oracle finds δ* " + bounds + ", and also says that it is " + answer + ".");
    }
    return atLeast instanceof Reach.Yes && exceeds instanceof Reach.No
        ? new ClaimOutcome.Holds(bounds.basis().and(beyond.basis()))
        : trial.beyondOracle();
  }

  private static boolean isCandidate(
      BigFraction optimum,
      List<EvenFrame.Box> boxes,
      Function<EvenFrame.Box, BigInteger> low,
      Function<EvenFrame.Box, BigInteger> high) {
    Set<BigInteger> tops = boxes.stream().map(high).collect(Collectors.toSet());
    return IntStream.rangeClosed(1, boxes.size())
        .mapToObj(optimum::multiply)
        .filter(Rationals::isInteger)
        .map(Rationals::floor)
        .anyMatch(span -> boxes.stream().anyMatch(box -> tops.contains(low.apply(box).add(span))));
  }

  private static ClaimOutcome ofExactOptimum(
      Trial trial, BiPredicate<BigFraction, EvenFrame> inFrame, String otherwise) {
    Evidence evidence = trial.evidence();
    Bottleneck solved =
        evidence.bounds().isExact()
            ? new Bottleneck(trial.instance(), evidence.bounds())
            : evidence.bottleneck();
    if (!solved.bounds().isExact()) {
      return trial.beyondOracle();
    }
    EvenFrame frame = EvenFrame.of(solved.instance());
    Distance optimum = frame.toFrame(solved.bounds().lower());
    return inFrame.test(optimum.measure(), frame)
        ? new ClaimOutcome.Holds(solved.bounds().basis())
        : new ClaimOutcome.Violated(
            "In the paper's coordinates δ* is " + optimum + ", which " + otherwise + ".");
  }

  private static Distance inUserUnits(Trial trial, BigFraction length) {
    return trial.frame().toUser(Distance.ofLength(trial.norm(), length));
  }
}
