package org.distrep.properties.internal.evidence;

import java.util.List;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Point;
import org.distrep.exact.Optimum;
import org.distrep.properties.internal.outcome.Basis;
import org.distrep.properties.internal.text.Phrases;

/**
 * An oracle's bounds on the optimum.
 *
 * @param points reach {@code lower}
 * @param core the rectangles that {@code upper} rests on
 * @param converged whether the bounds are equal, or in L2 and on shapes within the audit's gap
 * @param basis how {@code upper} was proved
 */
public record Bounds(
    Distance lower,
    Distance upper,
    List<Point> points,
    List<Integer> core,
    boolean converged,
    Basis basis) {
  static Bounds of(Optimum optimum, Basis basis) {
    boolean converged = optimum.status() != Optimum.Status.BOUNDED;
    return new Bounds(
        optimum.lower(), optimum.upper(), optimum.points(), optimum.core(), converged, basis);
  }

  public boolean isExact() {
    return lower.equals(upper);
  }

  Bounds noting(String remark) {
    return new Bounds(lower, upper, points, core, converged, basis.noting(remark));
  }

  @Override
  public String toString() {
    return isExact()
        ? Phrases.brief(lower)
        : "between " + lower.decimal() + " and " + upper.decimal();
  }
}
