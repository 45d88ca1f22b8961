package org.distrep.exact.internal.engine;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Rationals;

/** Narrows a bracket by decisions between its bounds, each with a small budget. */
public record Bisection(OptimumBracket bracket, BiFunction<Threshold, Budget, Finding> decider) {
  private static final int PROBES = 10;
  private static final int OPEN_PROBES = 2;
  private static final BigFraction FINEST = BigFraction.of(1, 1L << 44);

  /** Works on each bound in turn, and tells whether either moved. */
  public boolean narrow(Budget budget, long stepsPerProbe) {
    boolean upperMoved = approach(true, budget, stepsPerProbe);
    boolean lowerMoved = approach(false, budget, stepsPerProbe);
    return upperMoved || lowerMoved;
  }

  /**
   * Narrows for as long as that moves a bound by much. The decider's bounds may be attained, so it
   * is then asked about the simplest fraction between them, which bisection would never hit.
   */
  public void exhaust(Budget budget, long stepsPerProbe) {
    BigFraction width;
    do {
      width = bracket.upper().subtract(bracket.lower());
      narrow(budget, stepsPerProbe);
    } while (bracket.upper().subtract(bracket.lower()).multiply(2).compareTo(width) < 0);
    BigFraction simplest = simplestBetween(bracket.lower(), bracket.upper());
    for (Threshold goal : List.of(Threshold.atLeast(simplest), Threshold.above(simplest))) {
      if (!bracket.isExact() && simplest.signum() > 0) {
        bracket.record(decider.apply(goal, budget.slice(stepsPerProbe)));
      }
    }
  }

  /** Follows the continued fractions of the two ends for as long as they agree. */
  public static BigFraction simplestBetween(BigFraction least, BigFraction greatest) {
    Deque<BigInteger> quotients = new ArrayDeque<>();
    BigFraction low = least;
    BigFraction high = greatest;
    while (!Rationals.isInteger(low) && Rationals.floor(low).equals(Rationals.floor(high))) {
      quotients.push(Rationals.floor(low));
      BigFraction nextHigh = low.subtract(quotients.element()).reciprocal();
      low = high.subtract(quotients.element()).reciprocal();
      high = nextHigh;
    }
    BigFraction simplest = BigFraction.of(Rationals.floor(low.negate()).negate());
    for (BigInteger quotient : quotients) {
      simplest = simplest.reciprocal().add(quotient);
    }
    return simplest;
  }

  /** Decisions are hardest near the optimum, so an open one is followed by one nearer a bound. */
  private boolean approach(boolean fromAbove, Budget budget, long stepsPerProbe) {
    BigFraction low = bracket.lower();
    BigFraction high = bracket.upper();
    boolean moved = false;
    int open = 0;
    for (int probe = 0; probe < PROBES && open < OPEN_PROBES; probe++) {
      if (bracket.isClosed()
          || budget.isSpent()
          || high.subtract(low).compareTo(high.multiply(FINEST)) <= 0) {
        break;
      }
      BigFraction middle = middle(low, high);
      Finding finding = decider.apply(Threshold.atLeast(middle), budget.slice(stepsPerProbe));
      bracket.record(finding);
      if (finding instanceof Finding.Open) {
        open++;
        low = fromAbove ? middle : low;
        high = fromAbove ? high : middle;
      } else {
        moved = true;
        low = Rationals.max(low, bracket.lower());
        high = Rationals.min(high, bracket.upper());
      }
    }
    return moved;
  }

  /** Returns a short decimal about halfway, in magnitude if the two are far apart. */
  public static BigFraction middle(BigFraction low, BigFraction high) {
    int octaves = low.signum() == 0 ? 0 : log2(high) - log2(low);
    if (octaves > 4) {
      BigFraction middle = low.multiply(BigInteger.ONE.shiftLeft(octaves / 2));
      return shortDecimal(middle, middle.multiply(2));
    }
    BigFraction sixteenth = high.subtract(low).divide(16);
    return shortDecimal(low.add(sixteenth.multiply(7)), low.add(sixteenth.multiply(9)));
  }

  /** Returns the binary logarithm of a positive value, to within 1. */
  public static int log2(BigFraction value) {
    return value.getNumerator().abs().bitLength() - value.getDenominator().abs().bitLength();
  }

  /** Returns a decimal with few digits that is above {@code low} and at most {@code high}. */
  public static BigFraction shortDecimal(BigFraction low, BigFraction high) {
    int exponent = (int) Math.floor((log2(high.subtract(low)) - 1) * Math.log10(2));
    BigFraction unit = BigFraction.of(10).pow(exponent);
    return unit.multiply(Rationals.floor(high.divide(unit)));
  }
}
