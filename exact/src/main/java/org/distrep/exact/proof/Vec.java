package org.distrep.exact.proof;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;

/** A rational vector. */
record Vec(BigFraction x, BigFraction y) {
  static final Vec ZERO = new Vec(BigFraction.ZERO, BigFraction.ZERO);

  Vec plus(Vec other) {
    return new Vec(x.add(other.x), y.add(other.y));
  }

  Vec minus(Vec other) {
    return new Vec(x.subtract(other.x), y.subtract(other.y));
  }

  Vec times(BigFraction factor) {
    return factor.isOne() ? this : new Vec(x.multiply(factor), y.multiply(factor));
  }

  /** Returns this turned a quarter counterclockwise. */
  Vec turned() {
    return new Vec(y.negate(), x);
  }

  BigFraction dot(Vec other) {
    // Reducing costs more than all the rest, and so is done once.
    BigInteger first = x.getDenominator().multiply(other.x.getDenominator());
    BigInteger second = y.getDenominator().multiply(other.y.getDenominator());
    return BigFraction.of(
        x.getNumerator()
            .multiply(other.x.getNumerator())
            .multiply(second)
            .add(y.getNumerator().multiply(other.y.getNumerator()).multiply(first)),
        first.multiply(second));
  }

  /** Returns this scaled so that its larger part is 1 or −1. */
  Vec direction() {
    return times(Norm.LINF.length(x, y).measure().reciprocal());
  }

  /** Returns the greatest product of this with a point of the box. */
  BigFraction greatestOn(Rectangle box) {
    return dot(
        new Vec(
            x.signum() > 0 ? box.xmax() : box.xmin(), y.signum() > 0 ? box.ymax() : box.ymin()));
  }

  /** Returns this in the widths and heights of a size, whose sides are positive. */
  Vec in(Size size) {
    return size.width().isOne() && size.height().isOne()
        ? this
        : new Vec(x.divide(size.width()), y.divide(size.height()));
  }
}
