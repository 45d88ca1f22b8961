package org.distrep.approx.internal.refinement;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.scaled.Metric;
import org.distrep.approx.internal.scaled.PointConfiguration;
import org.distrep.approx.internal.scaled.Scaling;
import org.distrep.approx.internal.scaled.Spacing;
import org.distrep.approx.internal.sides.OctagonSystem;
import org.distrep.approx.internal.sides.WholeSizes;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Point;

/**
 * The best points in L1 or L∞ once each near pair keeps the side on which it now lies, found by an
 * {@link OctagonSystem}. In L2 only the pairs that lie along an axis are held, which finds the
 * optimum when it is they that decide it. Far pairs are left out in every norm, so the caller must
 * measure the result.
 */
final class ExactFinish {
  private static final double NEAR = 1.1;

  // The common denominator of all coordinates. The system counts in its reciprocal.
  private final BigInteger scale;
  private final BigInteger[] start;
  private final WholeSizes sizes;
  private final OctagonSystem system;

  /** Takes rational points, their places in doubles, and about how far apart those are. */
  ExactFinish(Instance instance, List<Point> points, PointConfiguration places, double distance) {
    List<BigFraction> given =
        points.stream().flatMap(p -> Stream.of(p.x().toFraction(), p.y().toFraction())).toList();
    List<BigFraction> low =
        instance.rectangles().stream().flatMap(r -> Stream.of(r.xmin(), r.ymin())).toList();
    List<BigFraction> high =
        instance.rectangles().stream().flatMap(r -> Stream.of(r.xmax(), r.ymax())).toList();
    scale = WholeSizes.commonDenominator(Stream.of(given, low, high).flatMap(List::stream));
    sizes = new WholeSizes(instance.sizes());
    start = whole(given);
    system = new OctagonSystem(places.scaled().metric(), start, start);
    BigInteger[] min = whole(low);
    BigInteger[] max = whole(high);
    places.grid().setReach(distance);
    for (int r = 0; r < points.size(); r++) {
      system.confine(r, min, max);
      separate(r, places, distance);
    }
  }

  /** Keeps a point where it is. */
  void pin(int r) {
    system.confine(r, start, start);
  }

  /**
   * Returns points near the given ones, whose near pairs are the greatest length in a range apart.
   */
  Optional<List<Point>> solve(BigFraction least, BigFraction most) {
    return system
        .solve(
            least.multiply(scale).divide(sizes.parts()),
            most.multiply(scale).divide(sizes.parts()),
            () -> true)
        .map(OctagonSystem.Solution::coordinates)
        .map(
            values ->
                IntStream.range(0, values.size() / 2)
                    .mapToObj(
                        r ->
                            Point.of(
                                values.get(2 * r).divide(scale),
                                values.get(2 * r + 1).divide(scale)))
                    .toList());
  }

  private void separate(int r, PointConfiguration places, double distance) {
    Spacing spacing = places.scaled().spacing();
    for (int i = places.grid().findWithin(r, places.x(r), places.y(r), 0, NEAR * distance) - 1;
        i >= 0;
        i--) {
      int s = places.grid().found(i);
      double dx = (places.x(s) - places.x(r)) / spacing.width(r, s);
      double dy = (places.y(s) - places.y(r)) / spacing.height(r, s);
      if (r < s
          && (spacing.metric() != Metric.L2
              || Metric.LINF.length(dx, dy) > distance - Scaling.MOST_ERROR)) {
        int side = spacing.metric().side(dx, dy);
        system.require(new OctagonSystem.Separation(r, s, side, sizes.across(r, s, side)));
      }
    }
  }

  private BigInteger[] whole(List<BigFraction> values) {
    return values.stream()
        .map(value -> value.getNumerator().multiply(scale.divide(value.getDenominator())))
        .toArray(BigInteger[]::new);
  }
}
