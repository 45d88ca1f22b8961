package org.distrep.properties.internal.trial;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Answer;
import org.distrep.corpus.Clamping;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.internal.evidence.Evidence;
import org.distrep.properties.internal.evidence.Witness;
import org.distrep.properties.internal.schedule.Lazy;
import org.distrep.properties.internal.text.Phrases;
import org.distrep.properties.solver.Solution;

/** A solution with one point for each rectangle, and what follows from it alone. */
public final class Reply {
  private final Solution solution;
  private final Instance instance;
  private final Tolerance tolerance;
  private final Rounding rounding;
  private final Lazy<Optional<Evidence>> unrounded;
  private final List<Point> clamped;
  private final Lazy<Optional<ClosestPair>> closest;
  private final Lazy<BigFraction> finestLength;

  private Reply(
      Solution solution,
      Instance instance,
      Norm norm,
      Supplier<Tolerance> ofPoints,
      Rounding rounding) {
    List<Point> inside =
        Clamping.of(instance, Answer.of(solution.points()), norm, BigFraction.ZERO)
            .answer()
            .points();
    this.solution = solution;
    this.instance = instance;
    this.tolerance = toleranceFor(solution, ofPoints);
    this.rounding = rounding;
    this.unrounded = new Lazy<>(() -> rounding.unrounded(solution.points(), instance, norm));
    this.clamped = inside;
    this.closest = new Lazy<>(() -> ClosestPair.of(instance, inside, norm));
    this.finestLength = new Lazy<>(() -> Tolerance.finestLength(instance));
  }

  /** Asks for the tolerance only if the solution has a rounded number. */
  public static Call<Reply> of(
      Solution solution,
      Instance instance,
      Norm norm,
      Supplier<Tolerance> ofPoints,
      Rounding rounding) {
    if (solution.unsupported().isPresent()) {
      return new Call.Declined<>(solution.unsupported().get());
    }
    if (solution.points().size() != instance.size()) {
      return malformed(
          Phrases.count(solution.points().size(), "point")
              + " for "
              + Phrases.count(instance.size(), "rectangle"));
    }
    if (solution.delta().filter(delta -> delta.norm() != norm).isPresent()) {
      return malformed("its delta is not in " + norm.id());
    }
    return new Call.Returned<>(new Reply(solution, instance, norm, ofPoints, rounding));
  }

  public static boolean hasRoundedPoint(Solution solution) {
    return IntStream.range(0, solution.points().size())
        .anyMatch(i -> solution.isRounded(i, 0) || solution.isRounded(i, 1));
  }

  public Solution solution() {
    return solution;
  }

  public Instance instance() {
    return instance;
  }

  public Tolerance tolerance() {
    return tolerance;
  }

  public Rounding rounding() {
    return rounding;
  }

  /** Returns what is known of the points before the solver rounded them to a step, if it does. */
  public Optional<Evidence> unrounded() {
    return unrounded.get();
  }

  /**
   * Tells whether points from {@link #unrounded}, which knows only of boxes, lie in any shapes too.
   */
  public boolean isInShapes(Witness before) {
    return !instance.hasShapes() || Answer.of(before.points()).fault(instance).isEmpty();
  }

  /** Returns the least that the δ which the solver states may stand for. */
  public Optional<Distance> statedAtLeast() {
    return solution.delta().map(delta -> rounding.extreme(delta, -1));
  }

  /** Returns the most that it may stand for. */
  public Optional<Distance> statedAtMost() {
    return solution.delta().map(delta -> rounding.extreme(delta, 1));
  }

  /** Returns how far the rounded coordinates of a point may lie outside its rectangle. */
  public Allowance allowanceOutside(int index) {
    return tolerance.outside(
        instance.get(index),
        reached().map(Allowance::lengthOf).orElse(BigFraction.ZERO),
        finestLength::get);
  }

  /** Returns how far a movement of the points may be off. */
  public Allowance allowanceOnMovement(Distance movement) {
    Allowance own = tolerance.onMovement(movement.measure());
    BigFraction half = rounding.step().divide(2);
    return new Allowance(own.forgiven().add(half), own.doubtful().add(half));
  }

  /** Returns the points, each moved into its rectangle. All distances are measured on these. */
  public List<Point> clamped() {
    return clamped;
  }

  /** Returns a distance that the clamped points reach, if there are two. */
  public Optional<Distance> reached() {
    return closest.get().map(ClosestPair::distance);
  }

  /** Needs two points or more, as the methods below do. */
  public ClosestPair closest() {
    return closest.get().orElseThrow();
  }

  /** Returns what the guarantee is about: the δ that the solver states, or else its distance. */
  public Distance achieved() {
    Optional<Distance> before =
        unrounded().flatMap(Evidence::best).filter(this::isInShapes).map(Witness::distance);
    if (before.isEmpty()) {
      return solution.delta().orElseGet(() -> closest().distance());
    }
    Distance reached = Collections.max(List.of(before.get(), closest().distance()));
    return statedAtMost().map(delta -> Collections.min(List.of(delta, reached))).orElse(reached);
  }

  /** Returns the most that {@link #achieved} may stand for, giving the solver every doubt. */
  public Distance achievedAtMost() {
    Distance most =
        solution.delta().isPresent() || unrounded().isPresent()
            ? achieved()
            : closest().distanceRoundedUp();
    return Allowance.lengthened(most, tolerance.on(most).doubtful());
  }

  /** Beside exact points, a rounded δ is off by a part of itself and not of the coordinates. */
  private static Tolerance toleranceFor(Solution solution, Supplier<Tolerance> ofPoints) {
    if (hasRoundedPoint(solution)) {
      return ofPoints.get();
    }
    return solution
        .delta()
        .filter(delta -> solution.isRounded())
        .map(
            delta ->
                new Tolerance(
                    ofPoints.get().relative(), Allowance.lengthOf(delta), BigFraction.ONE, false))
        .orElse(Tolerance.NONE);
  }

  private static Call<Reply> malformed(String cause) {
    return new Call.Failed<>(Claim.WELL_FORMED, "The reply is malformed: " + cause + ".");
  }
}
