package org.distrep.exact.proof;

import java.util.List;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Point;

/** The verdict on a certificate. */
public sealed interface CheckResult {
  /**
   * The certificate proves that lower ≤ δ* ≤ upper.
   *
   * @param lower a distance that every pair of the points reaches
   * @param upper a distance that no choice of points exceeds
   * @param points a point in each rectangle, in the order of the instance
   */
  record Valid(Distance lower, Distance upper, List<Point> points) implements CheckResult {
    /** Copies the list. */
    public Valid {
      points = List.copyOf(points);
    }
  }

  /**
   * The certificate does not prove its claim, or is past a limit of the checker.
   *
   * @param reason the line and the cause
   */
  record Invalid(String reason) implements CheckResult {}
}
