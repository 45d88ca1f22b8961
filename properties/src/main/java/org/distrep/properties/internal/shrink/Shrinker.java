package org.distrep.properties.internal.shrink;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.distrep.corpus.Case;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.properties.internal.result.ClaimOutcome;
import org.distrep.properties.internal.result.Failure;
import org.distrep.properties.internal.schedule.Deadline;

/** Walks from a failing instance to a local minimum that breaks the same claim, against a clock. */
final class Shrinker {

  // Listing the nudges of a larger instance takes longer than they are worth.
  private static final int NUDGED_SIZE = 40;

  private final Function<Case, Optional<ClaimOutcome.Violated>> test;
  private final Predicate<Instance> allowed;
  private final Deadline deadline;
  private final Norm norm;
  private Failure best;
  private boolean cutShort;

  Shrinker(
      Failure start,
      Norm norm,
      Function<Case, Optional<ClaimOutcome.Violated>> test,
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
            dropRectangles() || adoptFirst(Simplifications.rescalings(best.instance())) || nudge();
      }
    } catch (RuntimeException e) {
      // A failure that is already in hand is worth more than whatever broke on the way from it.
      cutShort = true;
    }
    return best;
  }

  /** Tells whether no single step leads from the result to a simpler failure. */
  boolean reachedMinimum() {
    return !cutShort && best.instance().size() <= NUDGED_SIZE;
  }

  private boolean dropRectangles() {
    Failure from = best;
    List<Point> better = from.violation().betterPoints();
    // The points that convicted the solver still lie in their rectangles, which spares the oracle.
    return adoptFirstCase(
        Simplifications.subsets(from.instance())
            .map(
                kept ->
                    Failure.withWitness(
                        from.instance().subset(kept),
                        norm,
                        better.isEmpty() ? better : kept.stream().map(better::get).toList())));
  }

  private boolean nudge() {
    return best.instance().size() <= NUDGED_SIZE
        && adoptFirst(Simplifications.nudges(best.instance()));
  }

  private boolean adoptFirst(Stream<Instance> candidates) {
    return adoptFirstCase(
        candidates.distinct().map(candidate -> Failure.withWitness(candidate, norm, List.of())));
  }

  private boolean adoptFirstCase(Stream<Case> candidates) {
    return candidates
        .takeWhile(candidate -> hasTime())
        .filter(
            candidate -> Failure.SIMPLER_FIRST.compare(candidate.instance(), best.instance()) < 0)
        .filter(candidate -> allowed.test(candidate.instance()))
        .anyMatch(this::adopt);
  }

  private boolean adopt(Case candidate) {
    Optional<ClaimOutcome.Violated> violation = test.apply(candidate);
    violation.ifPresent(found -> best = new Failure(candidate.instance(), found));
    return violation.isPresent();
  }

  private boolean hasTime() {
    cutShort |= deadline.hasPassed();
    return !cutShort;
  }
}
