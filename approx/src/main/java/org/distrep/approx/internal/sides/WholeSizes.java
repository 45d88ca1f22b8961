package org.distrep.approx.internal.sides;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Size;

/** The sides of pairs as whole numbers of some part of a unit. */
public final class WholeSizes {
  private final BigInteger parts;
  // Half the width and half the height of each item in turn, or nothing if all items are 1 by 1.
  private final BigInteger[] halves;

  /** Takes a size for each item, or none. */
  public WholeSizes(List<Size> sizes) {
    List<BigFraction> sides =
        sizes.stream().flatMap(size -> Stream.of(size.width(), size.height())).toList();
    boolean uniform = sides.stream().allMatch(BigFraction::isOne);
    BigInteger common = commonDenominator(sides.stream());
    parts = uniform ? BigInteger.ONE : common.shiftLeft(1);
    halves =
        sides.stream()
            .filter(any -> !uniform)
            .map(side -> side.getNumerator().multiply(common.divide(side.getDenominator())))
            .toArray(BigInteger[]::new);
  }

  public static BigInteger commonDenominator(Stream<BigFraction> values) {
    return values
        .map(value -> value.getDenominator().abs())
        .distinct()
        .reduce(BigInteger.ONE, (a, b) -> a.multiply(b.divide(b.gcd(a.mod(b)))));
  }

  /** Returns how many parts make a unit. */
  public BigInteger parts() {
    return parts;
  }

  /** Returns a pair's width for an even side of the ball, and its height for an odd one. */
  public BigInteger across(int p, int q, int side) {
    return halves.length == 0
        ? BigInteger.ONE
        : halves[2 * p + side % 2].add(halves[2 * q + side % 2]);
  }
}
