package org.distrep.exact.internal.orders;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.LowerBound;
import org.distrep.exact.internal.engine.Problem;
import org.distrep.exact.internal.engine.Vector;

/**
 * The best points in L1 or L∞ for which given pairs are apart in given directions. With the signs
 * of a pair's differences fixed its distance is linear, so this is a linear program.
 */
public final class OrderProgram {
  /** Asks that x · dx + y · dy is at least the distance, for d = second point − first point. */
  public record Separation(int first, int second, BigFraction x, BigFraction y) {
    /** Takes the signs, −1, 0 or 1, with which dx and dy count in the pair's size. */
    public static Separation of(Problem problem, int first, int second, int x, int y) {
      Vector normal =
          new Vector(BigFraction.of(x), BigFraction.of(y))
              .in(problem.instance().pairSize(first, second));
      return new Separation(first, second, normal.x(), normal.y());
    }

    /** Returns the value of x · dx + y · dy at the lower left corners. */
    BigFraction atCorners(List<Rectangle> rectangles) {
      Rectangle a = rectangles.get(first);
      Rectangle b = rectangles.get(second);
      return b.xmin().subtract(a.xmin()).multiply(x).add(b.ymin().subtract(a.ymin()).multiply(y));
    }

    /** Returns the greatest value of x · dx + y · dy. */
    BigFraction greatest(List<Rectangle> rectangles) {
      BigFraction width = rectangles.get(x.signum() > 0 ? second : first).width();
      BigFraction height = rectangles.get(y.signum() > 0 ? second : first).height();
      return atCorners(rectangles).add(width.multiply(x.abs())).add(height.multiply(y.abs()));
    }
  }

  private OrderProgram() {}

  /**
   * Returns the best placement, or an open decision if the budget runs out.
   *
   * @param cap a distance that is enough, and that the pairs without a separation always reach
   */
  public static Finding solve(
      List<Rectangle> rectangles, List<Separation> separations, BigFraction cap, Budget budget) {
    // Each variable is an offset from its value at the corners, where the simplex method starts.
    BigFraction start =
        separations.stream().map(s -> s.atCorners(rectangles)).reduce(cap, Rationals::min);
    int distance = 2 * rectangles.size();
    Tableau tableau = new Tableau(distance + 1);
    tableau.addRow(Map.of(distance, BigFraction.ONE), cap.subtract(start));
    for (int i = 0; i < rectangles.size(); i++) {
      tableau.addRow(Map.of(2 * i, BigFraction.ONE), rectangles.get(i).width());
      tableau.addRow(Map.of(2 * i + 1, BigFraction.ONE), rectangles.get(i).height());
    }
    for (Separation s : separations) {
      int a = 2 * s.first;
      int b = 2 * s.second;
      tableau.addRow(
          Map.of(
              a, s.x, b, s.x.negate(), a + 1, s.y, b + 1, s.y.negate(), distance, BigFraction.ONE),
          s.atCorners(rectangles).subtract(start));
    }
    if (!tableau.maximise(budget)) {
      return Finding.OPEN;
    }
    List<Vector> points = new ArrayList<>();
    for (int i = 0; i < rectangles.size(); i++) {
      points.add(
          new Vector(
              rectangles.get(i).xmin().add(tableau.valueOf(2 * i)),
              rectangles.get(i).ymin().add(tableau.valueOf(2 * i + 1))));
    }
    return new LowerBound(points, start.add(tableau.valueOf(distance)));
  }
}
