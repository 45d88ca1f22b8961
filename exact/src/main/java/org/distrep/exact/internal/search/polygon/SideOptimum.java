package org.distrep.exact.internal.search.polygon;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.scaled.Metric;
import org.distrep.approx.internal.sides.OctagonSystem;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.LowerBound;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;

/**
 * The optimum in L1 or L∞ once each pair is given a side, up to the reach of the pairs. An {@link
 * OctagonSystem} proposes it, and both its points and its bound are checked here.
 */
public final class SideOptimum {
  private static final int EDGES_PER_STEP = 32;

  private final Frame frame;
  private final OctagonSystem.Solution solution;

  private SideOptimum(Frame frame, OctagonSystem.Solution solution) {
    this.frame = frame;
    this.solution = solution;
  }

  /** Returns the optimum for the side of each pair, unless the budget runs out. */
  static Optional<SideOptimum> of(Frame frame, Pairs pairs, IntUnaryOperator side, Budget budget) {
    OctagonSystem system = new OctagonSystem(frame.spacing.metric(), frame.min, frame.max);
    for (int point = 0; point < frame.size; point++) {
      system.confine(point, frame.min, frame.max);
    }
    for (int pair = 0; pair < pairs.count; pair++) {
      int i = pairs.first[pair];
      int j = pairs.second[pair];
      int chosen = side.applyAsInt(pair);
      system.require(
          new OctagonSystem.Separation(i, j, chosen, frame.wholeSizes.across(i, j, chosen)));
    }
    long pass = 1 + (2L * pairs.count + 8L * frame.size) / EDGES_PER_STEP;
    // Sides that the rectangles rule out have a negative optimum.
    return system
        .solve(
            BigFraction.of(BigInteger.ONE.shiftLeft(frame.bits + 2).negate()),
            pairs.reach.divide(frame.wholeSizes.parts()),
            () -> budget.overdraw(pass))
        .map(solution -> new SideOptimum(frame, solution));
  }

  /** Returns the best points that keep each pair on the side that it has in some rough ones. */
  public static Finding near(Frame frame, Pairs pairs, double[] points, Budget budget) {
    return of(frame, pairs, pair -> pairs.side(pair, points), budget)
        .<Finding>map(SideOptimum::placement)
        .orElse(Finding.OPEN);
  }

  LowerBound placement() {
    return frame.problem.measure(
        frame.pointsForUser(solution.coordinates().toArray(BigFraction[]::new)));
  }

  /** Returns separations that cannot all meet a threshold, or none if it may be met. */
  List<OctagonSystem.Separation> obstacle(Threshold threshold) {
    if (threshold.isMetBy(solution.distance().multiply(frame.wholeSizes.parts()))) {
      return List.of();
    }
    Metric metric = frame.spacing.metric();
    Map<Integer, Integer> forces = new HashMap<>();
    BigInteger distances = BigInteger.ZERO;
    for (OctagonSystem.Separation one : solution.critical()) {
      forces.merge(2 * one.second(), metric.normalX(one.side()), Integer::sum);
      forces.merge(2 * one.first(), -metric.normalX(one.side()), Integer::sum);
      forces.merge(2 * one.second() + 1, metric.normalY(one.side()), Integer::sum);
      forces.merge(2 * one.first() + 1, -metric.normalY(one.side()), Integer::sum);
      distances = distances.add(one.distances());
    }
    BigInteger room =
        forces.entrySet().stream()
            .map(
                force ->
                    (force.getValue() > 0 ? frame.max : frame.min)
                        [force.getKey()].multiply(BigInteger.valueOf(force.getValue())))
            .reduce(BigInteger.ZERO, BigInteger::add);
    if (threshold.isMetBy(BigFraction.of(room.multiply(frame.wholeSizes.parts()), distances))) {
      throw new IllegalStateException("a critical cycle has room to spare");
    }
    return solution.critical();
  }
}
