package org.distrep.properties;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Case;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.KnownOptimum;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;

/** Walks from a failing instance to a local minimum that breaks the same claim, against a clock. */
final class Shrinker {
  /** An instance, and what it was seen to do wrong. */
  record Failure(Instance instance, Ruling.Violated violation) {}

  /** Fewer rectangles first, then whole numbers, then none negative, then small ones. */
  static final Comparator<Instance> SIMPLER_FIRST =
      Comparator.comparingInt(Instance::size)
          .thenComparing(instance -> total(instance, BigFraction::getDenominator))
          .thenComparing(
              instance -> total(instance, v -> v.signum() < 0 ? BigInteger.ONE : BigInteger.ZERO))
          .thenComparing(instance -> total(instance, v -> v.getNumerator().abs()));

  // Listing the nudges of a larger instance takes longer than they are worth.
  private static final int NUDGED_SIZE = 40;

  private final Function<Case, Optional<Ruling.Violated>> test;
  private final Predicate<Instance> allowed;
  private final Deadline deadline;
  private final Norm norm;
  private Failure best;
  private boolean cutShort;

  Shrinker(
      Failure start,
      Norm norm,
      Function<Case, Optional<Ruling.Violated>> test,
      Predicate<Instance> allowed,
      Deadline deadline) {
    this.best = start;
    this.norm = norm;
    this.test = test;
    this.allowed = allowed;
    this.deadline = deadline;
  }

  Failure shrink() {
    try {
      boolean improved = true;
      while (improved && !cutShort) {
        improved =
            dropRectangles() || adoptFirst(Simplifications.rescalings(best.instance)) || nudge();
      }
    } catch (RuntimeException e) {
      // A failure that is already in hand is worth more than whatever broke on the way from it.
      cutShort = true;
    }
    return best;
  }

  /** Tells whether no single step leads from the result to a simpler failure. */
  boolean reachedMinimum() {
    return !cutShort && best.instance.size() <= NUDGED_SIZE;
  }

  private boolean dropRectangles() {
    Failure from = best;
    List<Point> better = from.violation.betterPoints();
    // The points that convicted the solver still lie in their rectangles, which spares the oracle.
    return adoptFirstCase(
        Simplifications.subsets(from.instance)
            .map(
                kept ->
                    withWitness(
                        from.instance.subset(kept),
                        norm,
                        better.isEmpty() ? better : kept.stream().map(better::get).toList())));
  }

  static Case withWitness(Instance instance, Norm norm, List<Point> witness) {
    List<KnownOptimum> known =
        witness.isEmpty()
            ? List.of()
            : List.of(new KnownOptimum(Distance.zero(norm), Optional.empty(), witness, List.of()));
    return new Case("a shrunk case", "", instance, known);
  }

  private boolean nudge() {
    return best.instance.size() <= NUDGED_SIZE && adoptFirst(Simplifications.nudges(best.instance));
  }

  private boolean adoptFirst(Stream<Instance> candidates) {
    return adoptFirstCase(
        candidates.distinct().map(candidate -> withWitness(candidate, norm, List.of())));
  }

  private boolean adoptFirstCase(Stream<Case> candidates) {
    return candidates
        .takeWhile(candidate -> hasTime())
        .filter(candidate -> SIMPLER_FIRST.compare(candidate.instance(), best.instance) < 0)
        .filter(candidate -> allowed.test(candidate.instance()))
        .anyMatch(this::adopt);
  }

  private boolean adopt(Case candidate) {
    Optional<Ruling.Violated> violation = test.apply(candidate);
    violation.ifPresent(found -> best = new Failure(candidate.instance(), found));
    return violation.isPresent();
  }

  private boolean hasTime() {
    cutShort |= deadline.hasPassed();
    return !cutShort;
  }

  private static BigInteger total(Instance instance, Function<BigFraction, BigInteger> part) {
    return instance.rectangles().stream()
        .flatMap(r -> r.coordinates().stream())
        .map(part)
        .reduce(BigInteger.ZERO, BigInteger::add);
  }
}
