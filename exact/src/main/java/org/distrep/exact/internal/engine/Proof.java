package org.distrep.exact.internal.engine;

import java.io.IOException;
import java.io.Writer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Rationals;

/** The part of a certificate that proves the upper bound. */
@FunctionalInterface
public interface Proof {
  /** The longest number that the format allows. */
  int MAX_NUMBER_LENGTH = 20_000;

  /**
   * Returns a number as a certificate has it.
   *
   * @throws InputException if it is too long for a checker to read back
   */
  static String text(BigFraction number) {
    String text = Rationals.format(number);
    if (text.length() > MAX_NUMBER_LENGTH) {
      throw new InputException("a certificate would need a number past its limit of 20,000 digits");
    }
    return text;
  }

  /** Writes the steps, numbered from 1. A proof is written at most once. */
  void writeTo(Writer out) throws IOException;

  /** Returns the first version of the format that has the rules of these steps. */
  default int version() {
    return 1;
  }

  /** Estimates how long writing takes, so that a time limit can leave room for it. */
  default long writingNanos() {
    return 0;
  }
}
