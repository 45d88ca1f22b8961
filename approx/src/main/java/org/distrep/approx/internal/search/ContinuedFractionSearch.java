package org.distrep.approx.internal.search;

import java.math.BigInteger;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.grid.EvenRectangles;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Norm;

/**
 * Finds a critical value in [1/n, 2D], one partial quotient of its continued fraction at a time.
 *
 * <p>The paper bounds each quotient by its bit-size lemma. Here a quotient is sought upwards from 1
 * with no bound, so ending does not rest on that lemma: the range holds finitely many events, all
 * rational, and the expansion of a rational is finite.
 */
final class ContinuedFractionSearch {
  /** A fraction that may be 1/0. */
  private record Convergent(BigInteger numerator, BigInteger denominator) {
    Convergent plus(BigInteger times, Convergent other) {
      return new Convergent(
          numerator.add(times.multiply(other.numerator)),
          denominator.add(times.multiply(other.denominator)));
    }

    BigFraction value() {
      return BigFraction.of(numerator, denominator);
    }
  }

  private ContinuedFractionSearch() {}

  static SearchEnd run(EvenRectangles boxes, Norm norm, Probe probe) {
    BigFraction least = Distance.ofLength(norm, BigFraction.of(1, boxes.size())).measure();
    BigFraction most =
        Distance.ofLength(norm, BigFraction.of(boxes.extent().shiftLeft(1))).measure();
    if (probe.succeeds(most)) {
      return SearchEnd.TOP;
    }
    if (!probe.succeeds(least)) {
      return SearchEnd.FALLBACK;
    }
    SearchInterval bracket = new SearchInterval(probe, least, most);
    findMagnitude(bracket);
    expand(bracket);
    return SearchEnd.CRITICAL;
  }

  /** Bisects the powers of two, which spares the first quotients many calls far from the answer. */
  private static void findMagnitude(SearchInterval bracket) {
    int low = -bracket.low().getDenominator().bitLength();
    int high = bracket.high().getNumerator().bitLength();
    while (high - low > 1) {
      int middle = (low + high) >> 1;
      if (bracket.reaches(BigFraction.of(2).pow(middle))) {
        low = middle;
      } else {
        high = middle;
      }
    }
  }

  /** Convergents lie below and above the value by turns. Only the first quotient can be zero. */
  private static void expand(SearchInterval bracket) {
    Convergent older = new Convergent(BigInteger.ZERO, BigInteger.ONE);
    Convergent newer = new Convergent(BigInteger.ONE, BigInteger.ZERO);
    for (boolean olderIsBelow = true; !bracket.isClosed(); olderIsBelow = !olderIsBelow) {
      Convergent next = advance(older, newer, olderIsBelow, bracket);
      older = newer;
      newer = next;
    }
  }

  /** Steps from one convergent towards the next as far as it can without passing the value. */
  private static Convergent advance(
      Convergent from, Convergent towards, boolean fromBelow, SearchInterval bracket) {
    BigInteger quotient =
        greatest(
            k ->
                bracket.reaches(from.plus(k, towards).value()) == fromBelow && !bracket.isClosed());
    return from.plus(quotient, towards);
  }

  /** Returns the last of 1, 2, 3, … to pass a test, or zero, by doubling and then bisection. */
  private static BigInteger greatest(Predicate<BigInteger> passes) {
    int bits = 0;
    while (passes.test(BigInteger.ONE.shiftLeft(bits))) {
      bits++;
    }
    BigInteger found = BigInteger.ZERO;
    for (int bit = bits - 1; bit >= 0; bit--) {
      if (passes.test(found.setBit(bit))) {
        found = found.setBit(bit);
      }
    }
    return found;
  }
}
