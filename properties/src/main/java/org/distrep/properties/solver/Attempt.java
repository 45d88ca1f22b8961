package org.distrep.properties.solver;

import java.util.List;
import java.util.Optional;
import org.distrep.corpus.Point;

/** The result of one decision step. */
public final class Attempt {
  private final Optional<Solution> solution;
  private final Optional<Boolean> critical;

  private Attempt(Optional<Solution> solution, Optional<Boolean> critical) {
    this.solution = solution;
    this.critical = critical;
  }

  /** Returns a success, with a point for each rectangle. */
  public static Attempt placed(List<Point> points) {
    return of(Solution.of(points));
  }

  /**
   * Returns a success with the points of a solution, which may be {@linkplain Solution#ofDoubles
   * doubles}. If the solution is {@linkplain Solution#unsupported(String) unsupported}, the step
   * declines.
   */
  public static Attempt of(Solution solution) {
    return new Attempt(Optional.of(solution), Optional.empty());
  }

  /** Returns a failure, which asserts that the optimum is less than the factor times δ. */
  public static Attempt failed() {
    return new Attempt(Optional.empty(), Optional.empty());
  }

  /** Adds the word of the solver's detector: does it succeed at δ and fail just above? */
  public Attempt withCritical(boolean critical) {
    return new Attempt(solution, Optional.of(critical));
  }

  /** Returns the points of a success. */
  public Optional<List<Point>> points() {
    return solution.filter(given -> given.unsupported().isEmpty()).map(Solution::points);
  }

  /** Returns the solution that {@link #of} was given, unless the step failed. */
  public Optional<Solution> solution() {
    return solution;
  }

  /** Returns the word of the detector, if the solver has one. */
  public Optional<Boolean> critical() {
    return critical;
  }
}
