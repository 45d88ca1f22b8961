package org.distrep.exact.internal.search.local;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.exact.internal.engine.LowerBound;
import org.distrep.exact.internal.engine.Vector;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;

/**
 * Points in L2 as fractions, with their exact distance. Each coordinate becomes the simplest
 * fraction close to it, which recovers an optimum that is rational.
 */
public final class Rounding {
  /** How far a coordinate that came from a linear program may move, in the unit square. */
  public static final double FINE = 0x1p-46;

  /** Pairs this close to the closest are measured exactly. It is far above any rounding error. */
  private static final double NEAR = 0x1p-36;

  private static final int MAX_FRAME_BITS = 44;

  private final Frame frame;
  private final BigFraction[] coordinates;
  private final List<Vector> nearlyClosest = new ArrayList<>();
  private BigFraction measure;

  public Rounding(Frame frame, Pairs pairs, double[] points, double tolerance) {
    this(frame, pairs, points, tolerance, Map.of());
  }

  /** Takes some of the points as they are given exactly, in the frame. */
  public Rounding(
      Frame frame, Pairs pairs, double[] points, double tolerance, Map<Integer, Vector> exact) {
    this.frame = frame;
    coordinates = new BigFraction[points.length];
    Arrays.setAll(coordinates, k -> round(k, points[k], tolerance));
    exact.forEach(
        (index, point) -> {
          coordinates[2 * index] = point.x();
          coordinates[2 * index + 1] = point.y();
        });
    double[] rounded = Stream.of(coordinates).mapToDouble(frame::toUnit).toArray();
    double least = pairs.leastDistance(rounded);
    measure = pairs.reach;
    for (int pair = 0; pair < pairs.count; pair++) {
      if (pairs.distance(pair, rounded) <= least + NEAR) {
        int i = pairs.first[pair];
        int j = pairs.second[pair];
        Vector difference = point(j).minus(point(i)).in(frame.pairSize(i, j));
        nearlyClosest.add(difference);
        measure = Rationals.min(measure, difference.measure(Norm.L2));
      }
    }
  }

  private BigFraction round(int k, double value, double tolerance) {
    BigFraction min = BigFraction.of(frame.min[k]);
    BigFraction max = BigFraction.of(frame.max[k]);
    if (Math.min(value - frame.low[k], frame.high[k] - value) <= tolerance) {
      return value - frame.low[k] < frame.high[k] - value ? min : max;
    }
    return Rationals.max(min, Rationals.min(max, simplest(frame, value, tolerance)));
  }

  /** Returns the first convergent, in the frame, within the tolerance of a unit-square value. */
  public static BigFraction simplest(Frame frame, double value, double tolerance) {
    int bits = Math.min(frame.bits, MAX_FRAME_BITS);
    double target = Math.scalb(value, bits);
    double allowed = Math.scalb(tolerance, bits);
    double rest = target - Math.floor(target);
    long numerator = (long) Math.floor(target);
    long denominator = 1;
    long previousNumerator = 1;
    long previousDenominator = 0;
    while (rest > 0 && Math.abs((double) numerator / denominator - target) > allowed) {
      long quotient = (long) (1 / rest);
      rest = 1 / rest - (double) quotient;
      long nextNumerator = quotient * numerator + previousNumerator;
      long nextDenominator = quotient * denominator + previousDenominator;
      previousNumerator = numerator;
      previousDenominator = denominator;
      numerator = nextNumerator;
      denominator = nextDenominator;
    }
    return BigFraction.of(
        BigInteger.valueOf(numerator).shiftLeft(frame.bits - bits),
        BigInteger.valueOf(denominator));
  }

  /** Returns the coordinates in the frame. */
  BigFraction[] coordinates() {
    return coordinates.clone();
  }

  private Vector point(int index) {
    return new Vector(coordinates[2 * index], coordinates[2 * index + 1]);
  }

  /** Returns the squared distance of the closest pair in the frame, up to the pairs' reach. */
  public BigFraction measure() {
    return measure;
  }

  /**
   * Returns the differences of the closest pairs, each in its size, or none if others miss a tie by
   * rounding.
   */
  public List<Vector> ties() {
    boolean allTie = nearlyClosest.stream().allMatch(d -> d.measure(Norm.L2).equals(measure));
    return allTie ? nearlyClosest : List.of();
  }

  public LowerBound placement() {
    return new LowerBound(frame.pointsForUser(coordinates), frame.measureForUser(measure));
  }
}
