package org.distrep.properties.internal.evidence;

import java.util.List;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Point;
import org.distrep.properties.internal.text.Phrases;

/**
 * An oracle's word on the optimum.
 *
 * @param points reach {@code lower}
 * @param core the rectangles that {@code upper} rests on
 * @param converged whether the bounds are equal, or in L2 within the audit's gap
 */
public record Bounds(
    Distance lower, Distance upper, List<Point> points, List<Integer> core, boolean converged) {
  @Override
  public String toString() {
    return lower.equals(upper)
        ? Phrases.brief(lower)
        : "between " + lower.decimal() + " and " + upper.decimal();
  }
}
