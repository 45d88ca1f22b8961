package org.distrep.exact;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Surd;
import org.distrep.exact.internal.engine.LowerBound;
import org.distrep.exact.internal.engine.Problem;
import org.distrep.exact.internal.engine.Vector;

/** Turns a user's points into a lower bound. */
final class StartingPoints {
  private static final int BITS = 200;

  private StartingPoints() {}

  /** Measures a point in each rectangle, or takes the corners if there are no points. */
  static LowerBound of(Problem problem, List<Point> points) {
    if (points.isEmpty()) {
      return problem.corners();
    }
    List<Vector> rational = new ArrayList<>();
    for (int k = 0; k < points.size(); k++) {
      Rectangle r = problem.rectangles().get(k);
      Vector point =
          new Vector(
              rounded(points.get(k).x(), r.xmin(), r.width()),
              rounded(points.get(k).y(), r.ymin(), r.height()));
      rational.add(
          problem.instance().hasShapes()
              ? Vector.of(problem.instance().shapes().get(k).nearest(point.toPoint(), Norm.L2))
              : point);
    }
    return problem.measure(rational);
  }

  private static BigFraction rounded(Surd value, BigFraction min, BigFraction width) {
    if (value.isRational()) {
      return value.toFraction();
    }
    BigFraction share = value.add(min.negate()).multiply(width.reciprocal()).roundDown(BITS);
    return min.add(width.multiply(Rationals.max(BigFraction.ZERO, share)));
  }
}
