package org.distrep.corpus.internal.text;

import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Rationals;

/** How much input is accepted. The limits on one number and on JSON stand with their parsers. */
public final class Limits {
  static final int FILE_MEGABYTES = 256;
  public static final int RECTANGLES = 2_000_000;
  public static final int VERTICES = 2_000_000;

  // Room for the well-known text of a detailed country.
  static final int LINE_LENGTH = 16_000_000;
  // Far below what an answer's numbers may have, so that every answer can be read back.
  private static final int COORDINATE_LENGTH = 2_100;

  private Limits() {}

  public static void requireCount(long count) {
    if (count > RECTANGLES) {
      throw new InputException("it holds more than the limit of " + RECTANGLES + " entries");
    }
  }

  public static BigFraction coordinate(String text) {
    if (text.length() > COORDINATE_LENGTH) {
      throw new InputException("a coordinate passes the limit of " + COORDINATE_LENGTH + " digits");
    }
    return Rationals.parse(text);
  }
}
