package org.distrep.properties.internal.result;

import java.util.Optional;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Norm;

/**
 * What a solver reached on one case, beside proved bounds on the best that can be reached.
 *
 * @param distance that of the solver's points, or the greatest movement of an overlap remover
 * @param lower a bound on δ*, or on the least greatest movement
 * @param rootMeanSquare for an overlap remover, its root mean square movement over the least found
 */
public record Measurement(
    Distance distance, Distance lower, Optional<Distance> upper, Optional<Double> rootMeanSquare) {
  /** Ratios up to this count as 1. */
  public static final double EQUAL = 1 + 1e-6;

  /** The widest that the oracle leaves a closed case in L2. */
  private static final double CLOSED = 1.0011;

  /** Tells whether this is of a movement, where less is better. */
  public boolean isOfMovement() {
    return rootMeanSquare.isPresent();
  }

  public double ratioAtLeast() {
    return isOfMovement()
        ? Math.max(1, RatioCounts.ratio(distance, upper.orElseThrow()))
        : RatioCounts.ratio(lower, distance);
  }

  public double ratioAtMost() {
    return isOfMovement()
        ? Math.max(1, RatioCounts.ratio(distance, lower))
        : upper
            .map(bound -> Math.max(1, RatioCounts.ratio(bound, distance)))
            .orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns how many times as good another measurement of the same case is. */
  double behind(Measurement other) {
    return isOfMovement()
        ? RatioCounts.ratio(distance, other.distance)
        : RatioCounts.ratio(other.distance, distance);
  }

  int compareQuality(Measurement other) {
    return isOfMovement() ? other.distance.compareTo(distance) : distance.compareTo(other.distance);
  }

  boolean isOptimal(Norm norm) {
    return ratioAtLeast() <= EQUAL && ratioAtMost() <= (norm.isSquared() ? CLOSED : EQUAL);
  }
}
