package org.distrep.properties.internal.result;

import java.util.Optional;
import org.distrep.corpus.Distance;

/**
 * The distance of a solver's points on one case, beside the bounds on δ*.
 *
 * @param lower is at least the distance
 * @param upper none if no bound was proved
 */
public record Measurement(Distance distance, Distance lower, Optional<Distance> upper) {
  /** Distances that differ by less than this factor count as equal. */
  public static final double EQUAL = 1 + 1e-6;

  private static final double CLOSED = 1.0011;

  public double ratioAtLeast() {
    return RatioCounts.ratio(lower, distance);
  }

  public double ratioAtMost() {
    return upper
        .map(bound -> Math.max(1, RatioCounts.ratio(bound, distance)))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** In L2 the oracle closes a case only to within its gap, so its best points stand for δ*. */
  boolean isOptimal() {
    return ratioAtLeast() <= EQUAL
        && ratioAtMost() <= (distance.norm().isSquared() ? CLOSED : EQUAL);
  }
}
