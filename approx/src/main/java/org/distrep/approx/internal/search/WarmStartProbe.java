package org.distrep.approx.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.grid.EvenRectangles;
import org.distrep.approx.internal.grid.GridOverlay;
import org.distrep.approx.internal.grid.NormRules;
import org.distrep.approx.internal.placement.Obstruction;
import org.distrep.approx.internal.placement.PlacementRun;
import org.distrep.corpus.Distance;
import org.jspecify.annotations.Nullable;

/** Answers a search with attempts that each start from the matching of the one before. */
public final class WarmStartProbe implements Probe {
  private final EvenRectangles boxes;
  private final NormRules rules;
  // The latest success and the latest failure, in the order in which they were made.
  private final List<PlacementRun> recent = new ArrayList<>();
  private @Nullable PlacementRun success;
  private @Nullable Obstruction failure;

  public WarmStartProbe(EvenRectangles boxes, NormRules rules) {
    this.boxes = boxes;
    this.rules = rules;
  }

  @Override
  public boolean succeeds(BigFraction measure) {
    GridOverlay overlay =
        new GridOverlay(
            boxes,
            rules,
            new Distance(rules.norm(), measure),
            recent.stream().map(PlacementRun::overlay).toList());
    PlacementRun attempt = PlacementRun.at(overlay, recent);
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
    Optional<Obstruction> justAbove = success().failureJustAbove();
    justAbove.ifPresent(reason -> failure = reason);
    return justAbove.isPresent();
  }

  /** Returns the latest success, which there must have been. */
  public PlacementRun success() {
    return Objects.requireNonNull(success);
  }

  /** Returns the rectangles behind the latest failure, or none. */
  public List<Integer> culprits() {
    return failure == null ? List.of() : failure.rectangles();
  }
}
