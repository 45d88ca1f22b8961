package org.distrep.approx.internal.bound;

import java.math.MathContext;
import java.math.RoundingMode;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.grid.NormRules;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Surd;

/**
 * How far apart k ≥ 2 points in one box can be, at most.
 *
 * <p>By Oler's inequality, which holds in every norm, a box of w by h has room for at most
 * density·wh/d² + (w + h)/d + 1 points at distance d. In L∞ the count is known exactly.
 */
final class PackingBound {
  private static final MathContext UPWARDS = new MathContext(9, RoundingMode.CEILING);
  private static final int ROOT_BITS = 40;

  private PackingBound() {}

  static Distance bound(Rectangle box, int points, NormRules rules) {
    BigFraction length =
        rules.separatesAxes()
            ? byRowsAndColumns(box, points)
            : byOler(box, points, rules.density());
    return Distance.ofLength(rules.norm(), length);
  }

  /** Returns Oler's bound in doubles. */
  static double estimate(double width, double height, int points, double density) {
    double sides = width + height;
    double gaps = points - 1.0;
    return (sides + Math.sqrt(sides * sides + 4 * gaps * density * width * height)) / (2 * gaps);
  }

  /** Solves the quadratic in d, rounding up. The box is not a point. */
  private static BigFraction byOler(Rectangle box, int points, BigFraction density) {
    BigFraction sides = box.width().add(box.height());
    BigFraction area = box.width().multiply(box.height());
    Surd root =
        Surd.sqrt(area.multiply(density).multiply(4L * (points - 1)).divide(sides.pow(2)).add(1));
    BigFraction scale = sides.divide(2L * (points - 1));
    if (root.isRational()) {
      return root.toFraction().add(1).multiply(scale);
    }
    BigFraction above = root.roundDown(ROOT_BITS).add(BigFraction.of(1, 1L << ROOT_BITS));
    return Rationals.of(Rationals.round(above.add(1).multiply(scale), UPWARDS));
  }

  /** Finds the greatest d with (⌊w/d⌋ + 1)(⌊h/d⌋ + 1) ≥ k: each half-open cell holds one point. */
  private static BigFraction byRowsAndColumns(Rectangle box, int points) {
    BigFraction longer = Rationals.max(box.width(), box.height());
    BigFraction shorter = Rationals.min(box.width(), box.height());
    BigFraction best = longer.divide(points - 1);
    for (int rows = 2; (rows - 1L) * (rows - 1) < points && rows < points; rows++) {
      int columns = (points + rows - 1) / rows;
      best =
          Rationals.max(best, Rationals.min(shorter.divide(rows - 1), longer.divide(columns - 1)));
    }
    return best;
  }
}
