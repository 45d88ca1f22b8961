package org.distrep.exact.internal.core;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.scaled.Metric;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.exact.internal.engine.Bisection;
import org.distrep.exact.internal.engine.Problem;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.engine.Vector;

/**
 * The points placed so far, rounded to a lattice about a millionth of the threshold fine and hashed
 * by cell. Lattice coordinates wrap around at 64 bits, so the rectangles may lie at any distance
 * from each other: points that look far apart are, and others are compared in fractions.
 */
final class Lattice {
  /**
   * An odd prime in the unit keeps round offsets, such as 10^100, from wrapping onto each other.
   */
  private static final BigInteger ODD = BigInteger.valueOf(1_000_003);

  /** Each coordinate is rounded down by less than 2, so a length is off by less than this. */
  private static final int ERROR = 8;

  private static final int NONE = -1;

  private final Norm norm;
  private final Metric metric;
  private final Threshold threshold;
  private final int exponent;
  private final double reach;
  private final int cellBits;
  private final long[] xs;
  private final long[] ys;
  private final int[] firstInBucket;
  private final int[] nextInBucket;
  private boolean wraps;

  Lattice(Problem problem, Threshold threshold) {
    this.threshold = threshold;
    norm = problem.norm();
    metric = Metric.of(norm);
    int power = norm.isSquared() ? 2 : 1;
    exponent = Bisection.log2(threshold.measure()) / power - 2 * ODD.bitLength();
    BigFraction unit = BigFraction.of(2).pow(exponent).multiply(ODD);
    double measure = threshold.measure().divide(unit.pow(power)).doubleValue();
    reach = norm.isSquared() ? Math.sqrt(measure) : measure;
    cellBits = Math.getExponent(reach + ERROR) + 1;
    xs = new long[problem.size()];
    ys = new long[problem.size()];
    firstInBucket = new int[4 * Integer.highestOneBit(problem.size())];
    nextInBucket = new int[problem.size()];
  }

  /** Returns a coordinate in units of the lattice, rounded down. */
  BigInteger round(BigFraction value) {
    BigFraction normal = Rationals.normalize(value);
    BigInteger dividend = normal.getNumerator().shiftLeft(Math.max(0, -exponent));
    BigInteger divisor = normal.getDenominator().multiply(ODD).shiftLeft(Math.max(0, exponent));
    BigInteger[] parts = dividend.divideAndRemainder(divisor);
    wraps |= parts[0].bitLength() >= Long.SIZE - 2;
    return parts[1].signum() < 0 ? parts[0].subtract(BigInteger.ONE) : parts[0];
  }

  /** Returns the threshold in units of the lattice. */
  double reach() {
    return reach;
  }

  void clear() {
    Arrays.fill(firstInBucket, NONE);
  }

  /** Notes where a point is, without yet making it an obstacle. */
  void move(int point, long x, long y) {
    xs[point] = x;
    ys[point] = y;
  }

  void add(int point) {
    int bucket = bucket(xs[point], ys[point]);
    nextInBucket[point] = firstInBucket[bucket];
    firstInBucket[bucket] = point;
  }

  /** Returns an added point that is too close to the given one, if there is any. */
  OptionalInt obstacle(int point, IntFunction<Vector> exact) {
    return search(
        point,
        other -> {
          double length = length(point, other);
          if (length > reach + ERROR) {
            return false;
          }
          return (length < reach - ERROR && !wraps)
              || !threshold.isMetBy(exact.apply(point).minus(exact.apply(other)).measure(norm));
        });
  }

  /** Returns the added points in the cells around a point. */
  List<Integer> around(int point) {
    List<Integer> found = new ArrayList<>();
    search(point, other -> length(point, other) < 4 * reach && !found.add(other));
    return found;
  }

  private OptionalInt search(int point, IntPredicate wanted) {
    for (int cell = 0; cell < 9; cell++) {
      long x = xs[point] + ((cell / 3 - 1L) << cellBits);
      long y = ys[point] + ((cell % 3 - 1L) << cellBits);
      for (int other = firstInBucket[bucket(x, y)]; other != NONE; other = nextInBucket[other]) {
        if (wanted.test(other)) {
          return OptionalInt.of(other);
        }
      }
    }
    return OptionalInt.empty();
  }

  private double length(int a, int b) {
    return metric.length((double) (xs[a] - xs[b]), (double) (ys[a] - ys[b]));
  }

  private int bucket(long x, long y) {
    long hash = ((x >> cellBits) * 0x9E3779B97F4A7C15L + (y >> cellBits)) * 0xC2B2AE3D27D4EB4FL;
    return (int) (hash >>> Integer.SIZE) & (firstInBucket.length - 1);
  }
}
