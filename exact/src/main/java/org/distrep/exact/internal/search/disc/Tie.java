package org.distrep.exact.internal.search.disc;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.exact.internal.engine.Vector;
import org.distrep.exact.internal.search.frame.Frame;
import org.jspecify.annotations.Nullable;

/**
 * Settles a node in L2 whose linear program ends at the threshold itself, where doubles cannot
 * tell. It works out in fractions the multipliers that the program found roughly.
 */
final class Tie {
  /** A force on a coordinate below this is taken to be zero in exact terms. */
  private static final double BALANCED = 1e-9;

  private final Frame frame;
  private final Relaxation relaxation;
  private final int[] support;

  /** The coefficient of each coordinate in each chord of the support. */
  private final BigFraction[][] coefficients;

  private final BigFraction[] offsets;

  Tie(Frame frame, Relaxation relaxation) {
    this.frame = frame;
    this.relaxation = relaxation;
    support = relaxation.support();
    coefficients = new BigFraction[2 * frame.size][support.length];
    offsets = new BigFraction[support.length];
    for (BigFraction[] row : coefficients) {
      Arrays.fill(row, BigFraction.ZERO);
    }
    for (int s = 0; s < support.length; s++) {
      Cone cone = relaxation.cones.get(support[s]);
      Vector local = cone.arc.exactNormal(frame);
      Vector end = cone.arc.from.inFrame(frame);
      offsets[s] =
          local
              .x()
              .multiply(end.x())
              .add(local.y().multiply(end.y()))
              .multiply(frame.pairSize(cone.first, cone.second).width());
      Vector normal = cone.turned(local);
      coefficients[2 * cone.second][s] = normal.x();
      coefficients[2 * cone.first][s] = normal.x().negate();
      coefficients[2 * cone.second + 1][s] = normal.y();
      coefficients[2 * cone.first + 1][s] = normal.y().negate();
    }
  }

  /** Returns weights for the support under which no points exceed the threshold, or null. */
  BigFraction @Nullable [] refutingWeights() {
    BigFraction[] weights = balancingWeights();
    if (Arrays.stream(weights).anyMatch(weight -> weight.signum() < 0)
        || Arrays.stream(weights).allMatch(BigFraction::isZero)) {
      return null;
    }
    BigFraction most = BigFraction.ZERO;
    for (int k = 0; k < coefficients.length; k++) {
      BigFraction force = dot(coefficients[k], weights);
      most = most.add(force.multiply(force.signum() > 0 ? frame.max[k] : frame.min[k]));
    }
    return most.compareTo(dot(offsets, weights)) <= 0 ? weights : null;
  }

  /** Cancels the force on each coordinate that is free to move, by Gaussian elimination. */
  private BigFraction[] balancingWeights() {
    double[] forces = relaxation.forces();
    TreeMap<Integer, BigFraction[]> echelon = new TreeMap<>();
    for (int k = 0; k < forces.length; k++) {
      if (Math.abs(forces[k]) < BALANCED && frame.isFree(k)) {
        insert(coefficients[k].clone(), echelon);
      }
    }
    BigFraction[] weights = new BigFraction[support.length];
    Arrays.fill(weights, BigFraction.ZERO);
    for (int s = support.length - 1; s >= 0; s--) {
      BigFraction[] equation = echelon.get(s);
      weights[s] =
          equation == null
              ? BigFraction.from(relaxation.multipliers[support[s]])
              : dot(equation, weights).divide(equation[s]).negate();
    }
    return weights;
  }

  private static void insert(BigFraction[] equation, Map<Integer, BigFraction[]> echelon) {
    for (int s = 0; s < equation.length; s++) {
      if (!equation[s].isZero()) {
        BigFraction[] pivot = echelon.putIfAbsent(s, equation);
        if (pivot == null) {
          return;
        }
        BigFraction factor = equation[s].divide(pivot[s]);
        Arrays.setAll(equation, c -> equation[c].subtract(factor.multiply(pivot[c])));
      }
    }
  }

  private static BigFraction dot(BigFraction[] a, BigFraction[] b) {
    BigFraction sum = BigFraction.ZERO;
    for (int s = 0; s < a.length; s++) {
      sum = sum.add(a[s].multiply(b[s]));
    }
    return sum;
  }
}
