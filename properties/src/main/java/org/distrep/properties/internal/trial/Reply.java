package org.distrep.properties.internal.trial;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.internal.schedule.Lazy;
import org.distrep.properties.solver.Solution;

/** A solution with one point for each rectangle, and what follows from it alone. */
public final class Reply {
  private final Solution solution;
  private final Tolerance tolerance;
  private final Lazy<Optional<ClosestPair>> closest;

  private Reply(Solution solution, Norm norm, Tolerance tolerance) {
    this.solution = solution;
    this.tolerance = tolerance;
    this.closest = new Lazy<>(() -> ClosestPair.of(solution.points(), norm));
  }

  static Call<Reply> of(Solution solution, Instance instance, Norm norm, BigFraction relative) {
    if (solution.points().size() != instance.size()) {
      return malformed(solution.points().size() + " points for " + instance.size() + " rectangles");
    }
    if (solution.delta().filter(delta -> delta.norm() != norm).isPresent()) {
      return malformed("its delta is not in " + norm.id());
    }
    return new Call.Returned<>(new Reply(solution, norm, tolerance(solution, instance, relative)));
  }

  /** Beside exact points, a rounded δ is off by a part of itself and not of the coordinates. */
  private static Tolerance tolerance(Solution solution, Instance instance, BigFraction relative) {
    if (IntStream.range(0, instance.size())
        .anyMatch(i -> solution.isRounded(i, 0) || solution.isRounded(i, 1))) {
      return Tolerance.of(instance, relative);
    }
    return solution
        .delta()
        .filter(delta -> solution.isRounded())
        .map(delta -> new Tolerance(Rationals.of(delta.decimal()).multiply(relative)))
        .orElse(Tolerance.NONE);
  }

  public Solution solution() {
    return solution;
  }

  public Tolerance tolerance() {
    return tolerance;
  }

  /** Needs two points or more, as the methods below do. */
  public ClosestPair closest() {
    return closest.get().orElseThrow();
  }

  /** Returns what the guarantee is about: the δ that the solver states, or else its distance. */
  public Distance achieved() {
    return solution.delta().orElseGet(() -> closest().distance());
  }

  /** Returns the most that {@link #achieved} may stand for, giving the solver every doubt. */
  public Distance achievedAtMost() {
    return tolerance.lengthen(solution.delta().orElseGet(() -> closest().distanceRoundedUp()));
  }

  public boolean isAchievedExact() {
    return solution.delta().isPresent() || closest().isExact();
  }

  private static Call<Reply> malformed(String cause) {
    return new Call.Failed<>(Claim.WELL_FORMED, "The reply is malformed: " + cause + ".");
  }
}
