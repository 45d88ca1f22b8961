package org.distrep.properties.internal.trial;

import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Surd;

/**
 * The allowance for a solver's floating point: each rounded coordinate may be off by {@code slack},
 * which is the audit's relative tolerance times the instance's greatest absolute coordinate.
 */
public record Tolerance(BigFraction slack) {
  static final Tolerance NONE = new Tolerance(BigFraction.ZERO);

  private static final int NEGLIGIBLE_PARTS = 400;

  static Tolerance of(Instance instance, BigFraction relative) {
    return new Tolerance(
        instance.boundingBox().coordinates().stream()
            .map(BigFraction::abs)
            .reduce(BigFraction.ZERO, Rationals::max)
            .multiply(relative));
  }

  public boolean isNone() {
    return slack.signum() == 0;
  }

  /** Tells whether the allowance on a distance would be over a hundredth of it. */
  public boolean swamps(Distance distance) {
    return slack.multiply(NEGLIGIBLE_PARTS).pow(2).compareTo(distance.squared()) > 0;
  }

  public Rectangle widen(Rectangle r, boolean inX, boolean inY) {
    BigFraction x = inX ? slack : BigFraction.ZERO;
    BigFraction y = inY ? slack : BigFraction.ZERO;
    return new Rectangle(
        r.xmin().subtract(x), r.ymin().subtract(y), r.xmax().add(x), r.ymax().add(y));
  }

  public Distance shorten(Distance distance) {
    return shift(distance, -1);
  }

  Distance lengthen(Distance distance) {
    return shift(distance, 1);
  }

  /** Four coordinates make a distance, so four slacks cover it in every norm. */
  private Distance shift(Distance distance, int sign) {
    if (isNone()) {
      return distance;
    }
    // An L2 length is rounded here, by less than a billionth of the slack.
    int bits = slack.getDenominator().bitLength() + 30;
    BigFraction length = Surd.sqrt(distance.squared()).roundDown(bits);
    BigFraction shifted = length.add(slack.multiply(4 * sign));
    return Distance.ofLength(distance.norm(), Rationals.max(BigFraction.ZERO, shifted));
  }
}
