package org.distrep.properties.internal.shrink;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.distrep.corpus.Case;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.properties.inputs.InputFamily;
import org.distrep.properties.inputs.Inputs;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.outcome.Failure;
import org.distrep.properties.internal.schedule.Deadline;

/** Walks from a failing instance to a local minimum that breaks the same claim, against a clock. */
final class Shrinker {

  // Listing the nudges of a larger instance takes longer than they are worth.
  private static final int NUDGED_SIZE = 40;

  private final Function<Case, Optional<ClaimOutcome.Violated>> test;
  private final Inputs allowed;
  private final Deadline deadline;
  private final Norm norm;
  private Failure best;
  private boolean cutShort;

  Shrinker(
      Failure start,
      Norm norm,
      Function<Case, Optional<ClaimOutcome.Violated>> test,
      Inputs inputs,
      Deadline deadline) {
    this.best = start;
    this.norm = norm;
    this.test = test;
    Inputs anySize =
        inputs.withSize(Math.min(inputs.fewest(), start.instance().size()), Integer.MAX_VALUE);
    this.allowed =
        anySize.admits(start.instance())
            ? anySize
            : widest(inputs, start.instance()).withSize(anySize.fewest(), anySize.most());
    this.deadline = deadline;
  }

  /** Returns inputs of the same kind that admit an instance which the user gave. */
  private static Inputs widest(Inputs inputs, Instance given) {
    if (inputs.areAnchors()) {
      return Inputs.ofAnchors();
    }
    if (given.hasShapes()) {
      return Inputs.standard().inFamily(InputFamily.SHAPES);
    }
    return given.hasSizes() ? Inputs.standard().inFamily(InputFamily.SIZED) : Inputs.standard();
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
        candidates
            .map(allowed::keepInFamily)
            .map(candidate -> SizeChanges.measurableIn(norm, candidate, allowed))
            .distinct()
            .map(candidate -> Failure.withWitness(candidate, norm, List.of())));
  }

  private boolean adoptFirstCase(Stream<Case> candidates) {
    return candidates
        .takeWhile(candidate -> hasTime())
        .filter(
            candidate -> Failure.SIMPLER_FIRST.compare(candidate.instance(), best.instance()) < 0)
        .filter(candidate -> allowed.admits(candidate.instance()))
        .anyMatch(this::adopt);
  }

  /** What a decision step is sent may be less simple than the candidate, and is then no gain. */
  private boolean adopt(Case candidate) {
    Optional<Failure> simpler =
        test.apply(candidate)
            .map(violation -> Failure.of(candidate.instance(), violation))
            .filter(
                failure -> Failure.SIMPLER_FIRST.compare(failure.instance(), best.instance()) < 0);
    simpler.ifPresent(failure -> best = failure);
    return simpler.isPresent();
  }

  private boolean hasTime() {
    cutShort |= deadline.hasPassed();
    return !cutShort;
  }
}
