package org.distrep.exact.internal.search.local;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.LowerBound;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.engine.Vector;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;

/**
 * Works out a local optimum in L2 to as many digits as it takes to tell it from a threshold. This
 * is iterative refinement: each round finds the residuals in fractions, magnifies them, and solves
 * a linear program in doubles for the correction.
 */
public final class IterativeRefinement {
  /** The first correction is below 2 to the minus this, in the unit square. */
  private static final int FIRST_BITS = 34;

  private static final int BITS_PER_ROUND = 20;
  private static final int MOST_ROUNDS = 100;

  /** A correction moves each coordinate by at most 1, so it cannot use up this much slack. */
  private static final double SLACK = 8;

  private final Frame frame;
  private final Pairs pairs;
  private final Threshold threshold;
  private final BigFraction[] coordinates;

  /** The pairs that are about as close as the closest. The others stay clear of them. */
  private final int[] contacts;

  private int bits = FIRST_BITS;
  private BigFraction measure;

  /** Refines points that are a local optimum as far as doubles can tell. */
  public IterativeRefinement(
      Frame frame, Pairs pairs, Rounding start, Threshold threshold, Budget budget) {
    this.frame = frame;
    this.pairs = pairs;
    this.threshold = threshold;
    coordinates = start.coordinates();
    double[] rough = Stream.of(coordinates).mapToDouble(frame::toUnit).toArray();
    double limit = pairs.leastDistance(rough) + Math.scalb(SLACK, -FIRST_BITS);
    contacts =
        IntStream.range(0, pairs.count)
            .filter(pair -> pairs.distance(pair, rough) < limit)
            .toArray();
    measure = start.measure();
    // An exact tie never ends, and a short threshold can only be so close without being one.
    int rounds = Math.min(MOST_ROUNDS, 4 + threshold.measure().getDenominator().bitLength() / 8);
    for (int round = 0;
        round < rounds && budget.spend(Simplex.steps(frame.size) + 20L * contacts.length);
        round++) {
      correct();
      boolean settled = magnified(threshold.measure().subtract(measure)) > SLACK;
      bits += BITS_PER_ROUND;
      if (settled || threshold.isMetBy(measure)) {
        break;
      }
    }
  }

  private BigFraction scale() {
    return BigFraction.of(2).pow(frame.bits - bits);
  }

  /** Returns the difference in length that one of squares near the measure stands for. */
  private double magnified(BigFraction squares) {
    return frame.toUnit(squares.divide(scale())) / (2 * frame.unitLength(measure));
  }

  private void correct() {
    BigFraction scale = scale();
    List<Simplex.Row> rows = new ArrayList<>();
    for (int pair : contacts) {
      Vector d = difference(pair);
      double slack = magnified(d.measure(Norm.L2).subtract(measure));
      double length = pairs.needed(pair, frame.unitLength(measure));
      rows.add(
          new Simplex.Row(
              pairs.first[pair],
              pairs.second[pair],
              frame.toUnit(d.x()) / length,
              frame.toUnit(d.y()) / length,
              1,
              -Math.min(SLACK, slack)));
    }
    double[] min = new double[coordinates.length];
    double[] max = new double[coordinates.length];
    Arrays.setAll(
        min, k -> -Math.min(1, coordinates[k].subtract(frame.min[k]).divide(scale).doubleValue()));
    Arrays.setAll(
        max,
        k ->
            Math.min(
                1,
                BigFraction.of(frame.max[k]).subtract(coordinates[k]).divide(scale).doubleValue()));
    double[] moves = new Simplex(rows, min, max, SLACK / 2).points();
    for (int k = 0; k < coordinates.length; k++) {
      BigFraction moved =
          coordinates[k].add(
              scale.multiply(BigFraction.of(Math.round(moves[k] * 0x1p50), 1L << 50)));
      coordinates[k] =
          Rationals.max(
              BigFraction.of(frame.min[k]), Rationals.min(BigFraction.of(frame.max[k]), moved));
    }
    measure =
        Arrays.stream(contacts)
            .mapToObj(pair -> difference(pair).measure(Norm.L2))
            .reduce(pairs.reach, Rationals::min);
  }

  private Vector difference(int pair) {
    int a = 2 * pairs.first[pair];
    int b = 2 * pairs.second[pair];
    return new Vector(
            coordinates[b].subtract(coordinates[a]),
            coordinates[b + 1].subtract(coordinates[a + 1]))
        .in(frame.pairSize(a / 2, b / 2));
  }

  /** Returns the points, measured afresh, if they meet the threshold. */
  public Optional<LowerBound> placement() {
    if (!threshold.isMetBy(measure)) {
      return Optional.empty();
    }
    LowerBound found = frame.problem.measure(frame.pointsForUser(coordinates));
    return Optional.of(found)
        .filter(points -> threshold.isMetBy(frame.measureInFrame(points.measure())));
  }

  /** Returns the differences of the closest pairs, each stretched as by {@link #stretched}. */
  public List<Vector> contacts() {
    return Arrays.stream(contacts).mapToObj(this::difference).map(this::stretched).toList();
  }

  /** Scales a vector to fall short of the threshold, by far less than these points do. */
  public Vector stretched(Vector direction) {
    int precision = 2 * (bits + frame.bits);
    BigFraction ratio = threshold.measure().divide(direction.measure(Norm.L2));
    BigInteger root =
        Rationals.floor(ratio.multiply(BigInteger.ONE.shiftLeft(2 * precision))).sqrt();
    BigFraction factor =
        BigFraction.of(root.subtract(BigInteger.ONE), BigInteger.ONE.shiftLeft(precision));
    return new Vector(direction.x().multiply(factor), direction.y().multiply(factor));
  }
}
