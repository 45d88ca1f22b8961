package org.distrep.properties.internal.outcome;

import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Surd;

/** An approximation factor, held as its square so that it can scale distances exactly. */
public final class ExactFactor {
  private final BigFraction squared;

  private ExactFactor(BigFraction squared) {
    this.squared = squared;
  }

  /** Returns the paper's factor: 5, √34 or 6. */
  public static ExactFactor ofPaper(Norm norm) {
    return new ExactFactor(
        BigFraction.of(
            switch (norm) {
              case L1 -> 25;
              case L2 -> 34;
              case LINF -> 36;
            }));
  }

  /**
   * Reads {@code 1}, {@code 2.5}, {@code 8/3} or {@code sqrt(34)}.
   *
   * @throws InputException for other text, or a value below 1
   */
  public static ExactFactor parse(String text) {
    Surd value = Surd.parse(text);
    if (value.compareTo(Surd.of(BigFraction.ONE)) < 0) {
      throw new InputException("the factor " + text + " is below 1, which no solver can meet");
    }
    if (value.isRational()) {
      return new ExactFactor(value.toFraction().pow(2));
    }
    if (!text.startsWith("sqrt(")) {
      throw new InputException("a factor is a rational or its square root, not " + text);
    }
    return new ExactFactor(Rationals.parse(text.substring("sqrt(".length(), text.length() - 1)));
  }

  /**
   * Returns this factor times the ratio of the greatest size to the least, unless an item is bare.
   */
  public Optional<ExactFactor> forSizesOf(Instance instance) {
    return instance.sizeRatio().map(ratio -> new ExactFactor(squared.multiply(ratio.pow(2))));
  }

  /** Returns the value, rounded for display. */
  public double doubleValue() {
    return Math.sqrt(squared.doubleValue());
  }

  /** Returns the form that {@link #parse} reads. */
  @Override
  public String toString() {
    return Surd.sqrt(squared).toString();
  }

  public Distance times(Distance distance) {
    return new Distance(distance.norm(), distance.measure().multiply(measureIn(distance.norm())));
  }

  public Distance divide(Distance distance) {
    return new Distance(distance.norm(), distance.measure().divide(measureIn(distance.norm())));
  }

  /** Returns a length over this factor. If that is irrational, it is rounded up or down. */
  public BigFraction below(BigFraction length, boolean roundUp) {
    Surd quotient = Surd.sqrt(squared.reciprocal()).multiply(roundUp ? length.negate() : length);
    BigFraction rounded =
        quotient.isRational()
            ? quotient.toFraction()
            : quotient.roundDown(length.getDenominator().bitLength() + Long.SIZE);
    return roundUp ? rounded.negate() : rounded;
  }

  /** Returns what this factor multiplies a norm's measure by. */
  public BigFraction measureIn(Norm norm) {
    if (norm.isSquared()) {
      return squared;
    }
    Surd value = Surd.sqrt(squared);
    if (!value.isRational()) {
      throw new InputException("the irrational factor " + this + " can be audited in l2 alone");
    }
    return value.toFraction();
  }
}
