package org.distrep.exact.internal.core;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.scaled.Metric;
import org.distrep.approx.internal.scaled.Spacing;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Size;
import org.distrep.exact.internal.engine.Bisection;
import org.distrep.exact.internal.engine.Problem;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.engine.Vector;

/**
 * The points placed so far, rounded to a lattice about a millionth of the threshold fine and hashed
 * by cell. Lattice coordinates wrap around at 64 bits, so the rectangles may lie at any distance
 * from each other: points that look far apart are, and others are compared in fractions. Items of
 * about one size share a layer, whose cells suit that size.
 */
final class Lattice {
  /**
   * An odd prime in the unit keeps round offsets, such as 10^100, from wrapping onto each other.
   */
  private static final BigInteger ODD = BigInteger.valueOf(1_000_003);

  /** Each coordinate is rounded down by less than 2, so a length is off by less than this. */
  private static final int ERROR = 8;

  private static final int NONE = -1;

  private final Problem problem;
  private final Size least;
  private final Spacing spacing;
  private final Threshold threshold;
  private final int exponent;
  private final double reach;

  /** The items added so far, by the bits of their cells' side. Bare points have 0. */
  private final Map<Integer, List<Integer>> layers = new TreeMap<>();

  private final long[] xs;
  private final long[] ys;
  private final int[] firstInBucket;
  private final int[] nextInBucket;
  private boolean wraps;

  Lattice(Problem problem, Threshold threshold) {
    this.threshold = threshold;
    this.problem = problem;
    Norm norm = problem.norm();
    least = problem.instance().leastSize();
    spacing = Spacing.of(Metric.of(norm), least.measure(problem.instance()).sizes());
    int power = norm.isSquared() ? 2 : 1;
    exponent = Bisection.log2(threshold.measure()) / power - 2 * ODD.bitLength();
    BigFraction unit = BigFraction.of(2).pow(exponent).multiply(ODD);
    double measure = threshold.measure().divide(unit.pow(power)).doubleValue();
    reach = norm.isSquared() ? Math.sqrt(measure) : measure;

    xs = new long[problem.size()];
    ys = new long[problem.size()];
    firstInBucket = new int[4 * Integer.highestOneBit(problem.size())];
    nextInBucket = new int[problem.size()];
  }

  /** Returns a coordinate along an axis in units of the lattice, rounded down. */
  BigInteger round(BigFraction value, int axis) {
    BigFraction side = axis == 0 ? least.width() : least.height();
    BigFraction normal = Rationals.normalize(side.isOne() ? value : value.divide(side));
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
    layers.clear();
  }

  /** Notes where a point is, without yet making it an obstacle. */
  void move(int point, long x, long y) {
    xs[point] = x;
    ys[point] = y;
  }

  void add(int point) {
    int bits = cellBits(point);
    layers.computeIfAbsent(bits, any -> new ArrayList<>()).add(point);
    int bucket = bucket(xs[point], ys[point], Math.max(bits, leastBits()));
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
              || !threshold.isMetBy(
                  problem.measure(point, other, exact.apply(point).minus(exact.apply(other))));
        });
  }

  /** Returns the added points in the cells around a point. */
  List<Integer> around(int point) {
    List<Integer> found = new ArrayList<>();
    search(point, other -> length(point, other) < 4 * reach && !found.add(other));
    return found;
  }

  private OptionalInt search(int point, IntPredicate wanted) {
    int own = cellBits(point);
    for (Map.Entry<Integer, List<Integer>> layer : layers.entrySet()) {
      if (own == 0 && layer.getKey() == 0) {
        continue;
      }
      int bits = Math.max(layer.getKey(), leastBits());
      long span = 1L << Math.max(0, own - bits);
      OptionalInt found =
          span > 1 && span > layer.getValue().size() / span / 4
              ? layer.getValue().stream().mapToInt(other -> other).filter(wanted).findFirst()
              : searchCells(point, bits, span, wanted);
      if (found.isPresent()) {
        return found;
      }
    }
    return OptionalInt.empty();
  }

  private OptionalInt searchCells(int point, int bits, long span, IntPredicate wanted) {
    for (long column = -span; column <= span; column++) {
      for (long row = -span; row <= span; row++) {
        int bucket = bucket(xs[point] + (column << bits), ys[point] + (row << bits), bits);
        for (int other = firstInBucket[bucket]; other != NONE; other = nextInBucket[other]) {
          if (wanted.test(other)) {
            return OptionalInt.of(other);
          }
        }
      }
    }
    return OptionalInt.empty();
  }

  /** A cell is wider than the reach between two items of its layer. */
  private int cellBits(int point) {
    double side = 2 * Math.max(spacing.half(point, 0), spacing.half(point, 1));
    return side == 0 ? 0 : Math.getExponent((reach + ERROR) * side) + 1;
  }

  private int leastBits() {
    return Math.getExponent(reach + ERROR) + 1;
  }

  private double length(int a, int b) {
    return spacing.distance(a, b, (double) (xs[a] - xs[b]), (double) (ys[a] - ys[b]));
  }

  private int bucket(long x, long y, int cellBits) {
    long hash = ((x >> cellBits) * 0x9E3779B97F4A7C15L + (y >> cellBits)) * 0xC2B2AE3D27D4EB4FL;
    return (int) (hash >>> Integer.SIZE) & (firstInBucket.length - 1);
  }
}
