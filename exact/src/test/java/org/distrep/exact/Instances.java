package org.distrep.exact;

import java.math.BigInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rectangle;

/** Instances for the tests: crowded, degenerate, and of mixed scales. */
public final class Instances {
  private Instances() {}

  /** Small whole coordinates, so that points, segments, repeats and ties are common. */
  public static Arbitrary<Instance> crowded(int maxSize) {
    return Arbitraries.of(2, 4, 8, 100).flatMap(extent -> of(wholes(extent), maxSize));
  }

  /** Coordinates past 64 bits, next to ones that differ in their 25th decimal. */
  static Arbitrary<Instance> mixedScales(int maxSize) {
    Arbitrary<BigFraction> huge = wholes(3).map(k -> k.multiply(BigInteger.TEN.pow(30)));
    Arbitrary<BigFraction> tiny = wholes(6).map(k -> k.divide(BigInteger.TEN.pow(25)));
    Arbitrary<BigFraction> near =
        Combinators.combine(Arbitraries.oneOf(wholes(4), huge), tiny).as(BigFraction::add);
    return of(Arbitraries.oneOf(wholes(6), near, tiny, wholes(9).map(k -> k.divide(-7))), maxSize);
  }

  /** Between 33 and 80 small boxes, which is too many to be searched whole. */
  static Arbitrary<Instance> sparse() {
    return Combinators.combine(wholes(120), wholes(120), wholes(14), wholes(14))
        .as((x, y, width, height) -> new Rectangle(x, y, x.add(width), y.add(height)))
        .withoutEdgeCases()
        .list()
        .ofMinSize(33)
        .ofMaxSize(80)
        .map(Instance::of);
  }

  static Instance of(long[]... rows) {
    return Instance.of(Stream.of(rows).map(r -> Rectangle.of(r[0], r[1], r[2], r[3])).toList());
  }

  private static Arbitrary<Instance> of(Arbitrary<BigFraction> coordinate, int maxSize) {
    return Combinators.combine(coordinate, coordinate, coordinate, coordinate)
        .as(Rectangle::spanning)
        .injectDuplicates(0.2)
        .list()
        .ofMinSize(2)
        .ofMaxSize(maxSize)
        .map(Instance::of);
  }

  private static Arbitrary<BigFraction> wholes(int max) {
    return Arbitraries.of(IntStream.rangeClosed(0, max).mapToObj(BigFraction::of).toList());
  }
}
