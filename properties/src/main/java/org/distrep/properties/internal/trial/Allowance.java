package org.distrep.properties.internal.trial;

import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Surd;

/**
 * How far a length that came from floating point may be off. A miss between the two values is
 * undecided.
 *
 * @param forgiven a miss up to this is rounding, and the claim holds
 * @param doubtful a miss beyond this is no rounding, and the claim is violated
 */
public record Allowance(BigFraction forgiven, BigFraction doubtful) {
  private static final int ROOT_BITS = 100;

  Allowance times(BigFraction factor) {
    return new Allowance(forgiven.multiply(factor), doubtful.multiply(factor));
  }

  /** Returns a distance made longer by an amount, which may be negative. */
  public static Distance lengthened(Distance distance, BigFraction amount) {
    return amount.signum() == 0
        ? distance
        : Distance.ofLength(
            distance.norm(), Rationals.max(BigFraction.ZERO, lengthOf(distance).add(amount)));
  }

  /** An L2 length is rounded down here, by far less than any double could show. */
  static BigFraction lengthOf(Distance distance) {
    if (!distance.norm().isSquared()) {
      return distance.measure();
    }
    return Surd.sqrt(distance.measure())
        .roundDown(distance.measure().getDenominator().bitLength() + ROOT_BITS);
  }
}
