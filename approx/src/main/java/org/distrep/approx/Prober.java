package org.distrep.approx;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.jspecify.annotations.Nullable;

/** Answers a search with attempts that each start from the matching of the one before. */
final class Prober implements Probe {
  private final Boxes boxes;
  private final NormRules rules;
  // The latest success and the latest failure, in the order in which they were made.
  private final List<Attempt> recent = new ArrayList<>();
  private @Nullable Attempt success;
  private @Nullable Outcome failure;

  Prober(Boxes boxes, NormRules rules) {
    this.boxes = boxes;
    this.rules = rules;
  }

  @Override
  public boolean succeeds(BigFraction measure) {
    Overlay overlay =
        new Overlay(
            boxes,
            rules,
            new Distance(rules.norm(), measure),
            recent.stream().map(Attempt::overlay).toList());
    Attempt attempt = Attempt.at(overlay, recent);
    recent.removeIf(other -> other.succeeded() == attempt.succeeded());
    recent.add(attempt);
    if (attempt.succeeded()) {
      success = attempt;
    }
    attempt.failure().ifPresent(reason -> failure = reason);
    return attempt.succeeded();
  }

  @Override
  public boolean wasCritical() {
    Optional<Outcome> justAbove = success().failureJustAbove();
    justAbove.ifPresent(reason -> failure = reason);
    return justAbove.isPresent();
  }

  /** Returns the latest success, which there must have been. */
  Attempt success() {
    return Objects.requireNonNull(success);
  }

  /** Returns the rectangles behind the latest failure, or none. */
  List<Integer> crowd() {
    if (failure instanceof Outcome.SmallPair pair) {
      return List.of(pair.first(), pair.second());
    }
    return failure instanceof Outcome.NoMatching crowd ? crowd.rectangles() : List.of();
  }
}
