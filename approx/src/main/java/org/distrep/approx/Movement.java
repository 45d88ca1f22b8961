package org.distrep.approx;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import org.distrep.approx.internal.shape.InnerPoints;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;

/**
 * How far points lie from their {@link #centres}, for display.
 *
 * @param mean the mean distance, to ten digits
 * @param greatest the greatest distance, to ten digits
 * @param moved how many points are not on their centres
 */
public record Movement(BigDecimal mean, BigDecimal greatest, int moved) {
  private static final int ROOT_BITS = 128;
  private static final MathContext SHOWN = new MathContext(10);

  /**
   * Returns where each point goes if nothing is in its way. That is the centre of its rectangle. In
   * a shape it is about the centre of the largest circle that fits, or the middle of the longest
   * line.
   */
  public static List<Point> centres(Instance instance) {
    return InnerPoints.of(instance);
  }

  /** Measures, in a norm, a point for each rectangle. */
  public static Movement of(Instance instance, List<Point> points, Norm norm) {
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal greatest = BigDecimal.ZERO;
    int moved = 0;
    List<Point> centres = centres(instance);
    for (int r = 0; r < instance.size(); r++) {
      Point centre = centres.get(r);
      Point point = points.get(r);
      if (!point.equals(centre)) {
        BigDecimal length =
            norm.length(
                    point.x().roundDown(ROOT_BITS).subtract(centre.x().toFraction()),
                    point.y().roundDown(ROOT_BITS).subtract(centre.y().toFraction()))
                .decimal();
        sum = sum.add(length);
        greatest = greatest.max(length);
        moved++;
      }
    }
    BigDecimal mean = sum.divide(BigDecimal.valueOf(Math.max(1, instance.size())), SHOWN);
    return new Movement(new BigDecimal(mean.stripTrailingZeros().toPlainString()), greatest, moved);
  }

  /**
   * Returns the root of the mean square of the straight distances from the centres, to ten digits.
   */
  public static BigDecimal rootMeanSquare(Instance instance, List<Point> points) {
    List<Point> centres = centres(instance);
    BigDecimal sum =
        IntStream.range(0, instance.size())
            .mapToObj(
                r ->
                    ClosestPair.of(List.of(points.get(r), centres.get(r)), Norm.L2)
                        .orElseThrow()
                        .distance())
            .map(length -> Rationals.round(length.measure(), MathContext.DECIMAL64))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    return new BigDecimal(
        sum.divide(BigDecimal.valueOf(Math.max(1, instance.size())), MathContext.DECIMAL64)
            .sqrt(SHOWN)
            .stripTrailingZeros()
            .toPlainString());
  }
}
