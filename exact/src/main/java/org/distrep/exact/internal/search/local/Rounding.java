package org.distrep.exact.internal.search.local;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.scaled.Locator;
import org.distrep.approx.internal.scaled.Outline;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.exact.internal.engine.LowerBound;
import org.distrep.exact.internal.engine.Vector;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;

/**
 * Points as fractions, with their exact distance. Each coordinate becomes the simplest fraction
 * close to it, which recovers an optimum that is rational. A point that this puts outside its shape
 * goes on the nearest edge instead.
 */
public final class Rounding {
  /** How far a coordinate that came from a linear program may move, in the unit square. */
  public static final double FINE = 0x1p-46;

  /** No linear program polishes points in shapes, so they may be this far from simple fractions. */
  private static final double COARSE = 0x1p-24;

  /** Among more shapes than this, the optimum is hardly ever a simple fraction. */
  private static final int MOST_ROUNDED_TWICE = 24;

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
    for (int point = 0; point < frame.outlines.size(); point++) {
      confine(point, points[2 * point], points[2 * point + 1], tolerance);
    }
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
        measure = Rationals.min(measure, difference.measure(frame.norm));
      }
    }
  }

  /** Rounds points as finely as doubles allow, or on shapes more coarsely if that is no worse. */
  public static LowerBound best(Frame frame, Pairs pairs, double[] points) {
    Rounding fine = new Rounding(frame, pairs, points, FINE);
    if (frame.outlines.isEmpty() || frame.size > MOST_ROUNDED_TWICE) {
      return fine.placement();
    }
    Rounding coarse = new Rounding(frame, pairs, points, COARSE);
    return (coarse.measure.compareTo(fine.measure) >= 0 ? coarse : fine).placement();
  }

  private void confine(int point, double x, double y, double tolerance) {
    Outline edge = new Locator(frame.outlines.get(point), 1).nearestEdge(x, y);
    if (edge.distance(x, y) <= tolerance
        || !frame
            .problem
            .instance()
            .admits(
                point,
                Point.of(
                    frame.coordinateForUser(coordinates[2 * point], 0),
                    frame.coordinateForUser(coordinates[2 * point + 1], 1)))) {
      double length = Math.hypot(edge.toX - edge.fromX, edge.toY - edge.fromY);
      Vector foot = frame.onEdge(edge, convergent(edge.share(x, y), tolerance / length));
      coordinates[2 * point] = foot.x();
      coordinates[2 * point + 1] = foot.y();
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
    return convergent(Math.scalb(value, bits), Math.scalb(tolerance, bits))
        .multiply(BigInteger.ONE.shiftLeft(frame.bits - bits));
  }

  /** Returns the first convergent of a number that is within an allowed error of it. */
  private static BigFraction convergent(double target, double allowed) {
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
    return BigFraction.of(numerator, denominator);
  }

  /** Returns the coordinates in the frame. */
  BigFraction[] coordinates() {
    return coordinates.clone();
  }

  private Vector point(int index) {
    return new Vector(coordinates[2 * index], coordinates[2 * index + 1]);
  }

  /** Returns the measure of the closest pair in the frame, up to the pairs' reach. */
  public BigFraction measure() {
    return measure;
  }

  /**
   * Returns the differences of the closest pairs, each in its size, or none if others miss a tie by
   * rounding.
   */
  public List<Vector> ties() {
    boolean allTie = nearlyClosest.stream().allMatch(d -> d.measure(frame.norm).equals(measure));
    return allTie ? nearlyClosest : List.of();
  }

  public LowerBound placement() {
    return new LowerBound(frame.pointsForUser(coordinates), frame.measureForUser(measure));
  }
}
