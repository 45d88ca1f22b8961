package org.distrep.approx.internal.refinement;

import static org.distrep.approx.internal.refinement.OctagonSystem.negation;
import static org.distrep.approx.internal.refinement.OctagonSystem.term;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.scaled.Metric;
import org.distrep.approx.internal.scaled.PointConfiguration;
import org.distrep.approx.internal.scaled.ScaledInstance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;

/**
 * The best points in L1 or L∞ once each near pair keeps the side on which it now lies, found
 * exactly.
 *
 * <p>The variables are x and y in L∞, and x + y and x − y in L1, so that both the sides and the
 * rectangles make an {@link OctagonSystem}. In L2 only the pairs that lie along an axis are held,
 * which finds the optimum when it is they that decide it. Far pairs are left out in every norm, so
 * the caller must measure the result.
 */
final class ExactFinish {
  private static final double NEAR = 1.1;

  private final List<Point> start;
  private final boolean diagonal;
  // The common denominator of all coordinates. The system counts in its reciprocal.
  private final BigInteger scale;
  private final OctagonSystem system;

  /** Takes rational points, their places in doubles, and about how far apart those are. */
  ExactFinish(Instance instance, List<Point> start, PointConfiguration places, double distance) {
    this.start = start;
    diagonal = places.scaled().metric() == Metric.L1;
    scale =
        Stream.concat(
                instance.rectangles().stream().flatMap(r -> r.coordinates().stream()),
                start.stream().flatMap(p -> Stream.of(p.x().toFraction(), p.y().toFraction())))
            .map(BigFraction::getDenominator)
            .distinct()
            .reduce(BigInteger.ONE, (a, b) -> a.multiply(b.divide(a.gcd(b))));
    BigInteger[] values = new BigInteger[2 * start.size()];
    for (int r = 0; r < start.size(); r++) {
      BigInteger x = whole(start.get(r).x().toFraction());
      BigInteger y = whole(start.get(r).y().toFraction());
      values[2 * r] = diagonal ? x.add(y) : x;
      values[2 * r + 1] = diagonal ? x.subtract(y) : y;
    }
    system = new OctagonSystem(values);
    places.grid().setReach(distance);
    for (int r = 0; r < start.size(); r++) {
      confine(r, instance.get(r));
      separate(r, places, distance);
    }
  }

  /** Keeps a point where it is. */
  void pin(int r) {
    BigFraction x = start.get(r).x().toFraction();
    BigFraction y = start.get(r).y().toFraction();
    confine(r, new Rectangle(x, y, x, y));
  }

  /**
   * Returns points near the given ones, whose near pairs are the greatest length in a range apart.
   */
  Optional<List<Point>> solve(BigFraction least, BigFraction most) {
    return system
        .solve(least.multiply(scale), most.multiply(scale))
        .map(
            values ->
                IntStream.range(0, start.size())
                    .mapToObj(r -> point(values.get(2 * r), values.get(2 * r + 1)))
                    .toList());
  }

  private Point point(BigFraction u, BigFraction v) {
    return diagonal
        ? Point.of(u.add(v).divide(scale.shiftLeft(1)), u.subtract(v).divide(scale.shiftLeft(1)))
        : Point.of(u.divide(scale), v.divide(scale));
  }

  /** Twice a coordinate is a sum of two terms: u + v and u − v, or else x + x and y + y. */
  private void confine(int r, Rectangle box) {
    int u = term(2 * r);
    int v = term(2 * r + 1);
    bound(u, diagonal ? v : u, box.xmin(), box.xmax());
    bound(diagonal ? u : v, diagonal ? negation(v) : v, box.ymin(), box.ymax());
  }

  private void bound(int first, int second, BigFraction low, BigFraction high) {
    system.require(first, second, whole(high).shiftLeft(1), false);
    system.require(negation(first), negation(second), whole(low).shiftLeft(1).negate(), false);
  }

  private void separate(int r, PointConfiguration places, double distance) {
    Metric metric = places.scaled().metric();
    for (int i = places.grid().findWithin(places.x(r), places.y(r), NEAR * distance) - 1;
        i >= 0;
        i--) {
      int s = places.grid().found(i);
      double du = metric.u(places.x(s) - places.x(r), places.y(s) - places.y(r));
      double dv = metric.v(places.x(s) - places.x(r), places.y(s) - places.y(r));
      int axis = Math.abs(du) >= Math.abs(dv) ? 0 : 1;
      double gap = axis == 0 ? du : dv;
      if (gap > 0 && (metric != Metric.L2 || gap > distance - ScaledInstance.MOST_ERROR)) {
        system.require(term(2 * r + axis), negation(term(2 * s + axis)), BigInteger.ZERO, true);
      }
    }
  }

  private BigInteger whole(BigFraction value) {
    return value.getNumerator().multiply(scale.divide(value.getDenominator()));
  }
}
