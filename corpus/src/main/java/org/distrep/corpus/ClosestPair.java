package org.distrep.corpus;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Two points that are closest among a set, found exactly in O(n log n) without floating point. */
public final class ClosestPair {
  private static final int PRECISION = 64;

  private final Norm norm;
  private final int first;
  private final int second;
  private final RootSum measure;

  private ClosestPair(List<Point> points, Norm norm, int i, int j, Size unit) {
    this.norm = norm;
    this.first = Math.min(i, j);
    this.second = Math.max(i, j);
    List<Point> both = List.of(points.get(i), points.get(j));
    both = unit.equals(Size.UNIT) ? both : unit.measure(both);
    this.measure =
        norm.measure(
            difference(both.get(0).x(), both.get(1).x()),
            difference(both.get(0).y(), both.get(1).y()));
  }

  /** Returns a closest pair, or nothing if there are fewer than two points. */
  public static Optional<ClosestPair> of(List<Point> points, Norm norm) {
    return among(points, Instance.of(), norm);
  }

  /**
   * Returns a closest pair of an instance's items, given a point for each or none at all. It heeds
   * their sizes, and is empty unless the instance {@linkplain Instance#hasPair has a pair}.
   *
   * @throws InputException if the sizes {@linkplain Instance#requireMeasurable cannot be measured}
   *     in the norm
   */
  public static Optional<ClosestPair> of(Instance instance, List<Point> points, Norm norm) {
    if (!points.isEmpty() && points.size() != instance.size()) {
      throw new IllegalArgumentException(
          points.size() + " points for " + instance.size() + " rectangles");
    }
    instance.requireMeasurable(norm);
    return instance.hasPair() ? among(points, instance, norm) : Optional.empty();
  }

  private static Optional<ClosestPair> among(List<Point> points, Instance items, Norm norm) {
    return NearPairs.among(points, items, norm)
        .map(
            pair ->
                new ClosestPair(
                    points,
                    norm,
                    pair.first(),
                    pair.second(),
                    items.pairSize(pair.first(), pair.second())))
        .reduce((a, b) -> b.measure.subtract(a.measure).signum() < 0 ? b : a);
  }

  /** Returns the lesser index of the two. */
  public int first() {
    return first;
  }

  /** Returns the greater index of the two. */
  public int second() {
    return second;
  }

  /**
   * Returns their distance if its measure is rational, as it is for rational points. If not,
   * returns a distance that they reach, short of the true one by less than a part in 2^64.
   */
  public Distance distance() {
    for (int bits = PRECISION; ; bits *= 2) {
      BigFraction below = measure.roundDown(bits);
      if (isExact() || RootSum.of(below).fixedPoint(bits - PRECISION).signum() > 0) {
        return new Distance(norm, below);
      }
    }
  }

  /** Returns their distance if its measure is rational, and else one just above it. */
  public Distance distanceRoundedUp() {
    BigInteger parts = BigInteger.ONE.shiftLeft(PRECISION);
    return isExact()
        ? distance()
        : distance().times(BigFraction.of(parts.add(BigInteger.ONE), parts));
  }

  /** Tells whether {@link #distance} is their very distance. */
  public boolean isExact() {
    return measure.isRational();
  }

  /**
   * Decides exactly whether they are at least the given distance apart.
   *
   * @throws IllegalArgumentException if it is in another norm
   */
  public boolean reaches(Distance distance) {
    if (distance.norm() != norm) {
      throw new IllegalArgumentException("compared " + norm + " with " + distance.norm());
    }
    return measure.subtract(RootSum.of(distance.measure())).signum() >= 0;
  }

  private static RootSum difference(Surd a, Surd b) {
    return a.toSum().subtract(b.toSum());
  }
}
