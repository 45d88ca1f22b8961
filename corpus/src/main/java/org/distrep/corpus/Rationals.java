package org.distrep.corpus;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/** The text form of exact fractions, and the operations that {@link BigFraction} lacks. */
public final class Rationals {
  private static final int MAX_DIGITS = 20_000;
  private static final int MAX_EXPONENT = 1_000;
  private static final int QUOTED_LENGTH = 40;
  private static final BigInteger FIVE = BigInteger.valueOf(5);
  private static final Pattern FRACTION = Pattern.compile("([+-]?[0-9]++)/([0-9]++)");
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(?:[0-9]++\\.?[0-9]*+|\\.[0-9]++)(?:[eE]([+-]?[0-9]++))?");
  private static final boolean LIBRARY_IS_SOUND =
      BigFraction.of(-2).compareTo(BigFraction.of(-1)) < 0;

  private Rationals() {}

  /**
   * Reads {@code -3/4}, {@code 0.1} or {@code 1e-6} exactly.
   *
   * @throws InputException for any other text, more than 20,000 characters, or an exponent beyond
   *     ±1,000
   */
  public static BigFraction parse(String text) {
    if (text.length() > MAX_DIGITS) {
      throw refusal(text, "is longer than the limit of " + MAX_DIGITS + " digits");
    }
    if (isPlainDecimal(text)) {
      return of(new BigDecimal(text));
    }
    Matcher fraction = FRACTION.matcher(text);
    if (fraction.matches()) {
      BigInteger denominator = new BigInteger(fraction.group(2));
      if (denominator.signum() == 0) {
        throw refusal(text, "divides by zero");
      }
      return BigFraction.of(new BigInteger(fraction.group(1)), denominator);
    }
    Matcher decimal = DECIMAL.matcher(text);
    if (!decimal.matches()) {
      throw refusal(text, "is not a finite number");
    }
    String exponent = decimal.group(1);
    if (exponent != null
        && new BigInteger(exponent).abs().compareTo(BigInteger.valueOf(MAX_EXPONENT)) > 0) {
      throw refusal(text, "has an exponent beyond the limit of " + MAX_EXPONENT);
    }
    return of(new BigDecimal(text));
  }

  /** Returns the exact value of a decimal. */
  public static BigFraction of(BigDecimal value) {
    return value.scale() <= 0
        ? BigFraction.of(value.toBigIntegerExact())
        : BigFraction.of(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
  }

  /** Writes {@code 7} or {@code -3/4}. */
  public static String format(BigFraction value) {
    BigFraction normal = normalize(value);
    return isInteger(normal)
        ? normal.getNumerator().toString()
        : normal.getNumerator() + "/" + normal.getDenominator();
  }

  /** Writes a decimal if one holds the value exactly, and a fraction if not. */
  public static String formatDecimal(BigFraction value) {
    return exactDecimal(value).map(BigDecimal::toPlainString).orElseGet(() -> format(value));
  }

  /** Returns the decimal that equals the value, if there is one. */
  public static Optional<BigDecimal> exactDecimal(BigFraction value) {
    BigFraction normal = normalize(value);
    BigInteger denominator = normal.getDenominator();
    int twos = denominator.getLowestSetBit();
    int fives = 0;
    BigInteger rest = denominator.shiftRight(twos);
    for (; rest.mod(FIVE).signum() == 0; fives++) {
      rest = rest.divide(FIVE);
    }
    if (!rest.equals(BigInteger.ONE)) {
      return Optional.empty();
    }
    int scale = Math.max(twos, fives);
    BigInteger unscaled = normal.getNumerator().shiftLeft(scale - twos);
    return Optional.of(new BigDecimal(unscaled.multiply(FIVE.pow(scale - fives)), scale));
  }

  /** Rounds to a number of significant digits, for display. */
  public static BigDecimal round(BigFraction value, MathContext precision) {
    return new BigDecimal(value.getNumerator())
        .divide(new BigDecimal(value.getDenominator()), precision);
  }

  /** Returns the same value with a positive denominator, which {@link BigFraction} may lack. */
  public static BigFraction normalize(BigFraction value) {
    return value.getDenominator().signum() > 0
        ? value
        : BigFraction.of(value.getNumerator().negate(), value.getDenominator().negate());
  }

  /** Tells whether the value is a whole number. */
  public static boolean isInteger(BigFraction value) {
    return value.getDenominator().abs().equals(BigInteger.ONE);
  }

  /** Returns the greatest integer that is not above the value. */
  public static BigInteger floor(BigFraction value) {
    BigFraction normal = normalize(value);
    return floorDivide(normal.getNumerator(), normal.getDenominator());
  }

  /** Returns the lesser value. */
  public static BigFraction min(BigFraction a, BigFraction b) {
    return a.compareTo(b) <= 0 ? a : b;
  }

  /** Returns the greater value. */
  public static BigFraction max(BigFraction a, BigFraction b) {
    return a.compareTo(b) >= 0 ? a : b;
  }

  static BigInteger floorDivide(BigInteger dividend, BigInteger positiveDivisor) {
    if (dividend.bitLength() < Long.SIZE && positiveDivisor.bitLength() < Long.SIZE) {
      return BigInteger.valueOf(Math.floorDiv(dividend.longValue(), positiveDivisor.longValue()));
    }
    BigInteger[] result = dividend.divideAndRemainder(positiveDivisor);
    return result[1].signum() < 0 ? result[0].subtract(BigInteger.ONE) : result[0];
  }

  /** Newton's method from a close start: {@link BigInteger#sqrt} is slow on Java 17. */
  static BigInteger floorSqrt(BigInteger value) {
    if (value.bitLength() < Long.SIZE - 1) {
      long small = value.longValue();
      long root = 1L << ((value.bitLength() + 1) / 2);
      while (root * root > small) {
        root = (root + small / root) / 2;
      }
      return BigInteger.valueOf(root);
    }
    int shift = value.bitLength() / 4;
    BigInteger root = floorSqrt(value.shiftRight(2 * shift)).add(BigInteger.ONE).shiftLeft(shift);
    do {
      root = root.add(value.divide(root)).shiftRight(1);
    } while (root.multiply(root).compareTo(value) > 0);
    return root;
  }

  /** A user's build may pull in a version of the library that makes every verdict unsafe. */
  static void requireSoundLibrary() {
    if (!LIBRARY_IS_SOUND) {
      throw new IllegalStateException(
          "commons-numbers-fraction on the class path orders negative fractions wrongly;"
              + " distrep needs version 1.3 or later");
    }
  }

  private static InputException refusal(String text, String cause) {
    String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
    return new InputException("\"" + shown + "\" " + cause);
  }

  /** Nearly every number is digits with at most a minus and a point, which spares two patterns. */
  private static boolean isPlainDecimal(String text) {
    int point = text.indexOf('.');
    int start = text.startsWith("-") ? 1 : 0;
    for (int i = start; i < text.length(); i++) {
      if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return text.length() - start > (point < 0 ? 0 : 1);
  }
}
