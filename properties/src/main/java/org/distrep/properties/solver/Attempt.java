package org.distrep.properties.solver;

import java.util.List;
import java.util.Optional;
import org.distrep.corpus.Point;

/** The result of one decision step. */
public final class Attempt {
  private final Optional<List<Point>> points;
  private final Optional<Boolean> critical;

  private Attempt(Optional<List<Point>> points, Optional<Boolean> critical) {
    this.points = points;
    this.critical = critical;
  }

  /** Returns a success, with a point for each rectangle. */
  public static Attempt placed(List<Point> points) {
    return new Attempt(Optional.of(List.copyOf(points)), Optional.empty());
  }

  /** Returns a failure, which asserts that the optimum is less than the factor times δ. */
  public static Attempt failed() {
    return new Attempt(Optional.empty(), Optional.empty());
  }

  /** Adds the word of the solver's detector: does it succeed at δ and fail just above? */
  public Attempt withCritical(boolean critical) {
    return new Attempt(points, Optional.of(critical));
  }

  /** Returns the points of a success. */
  public Optional<List<Point>> points() {
    return points;
  }

  /** Returns the word of the detector, if the solver has one. */
  public Optional<Boolean> critical() {
    return critical;
  }
}
