package org.distrep.properties.inputs;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Size;

/** The ways in which small instances are given sizes. Each aims at a mistake that solvers make. */
final class SizeArbitraries {
  private static final List<BigFraction> UNITS =
      Stream.of("1", "1", "2", "1/2", "0.1", "1000").map(Rationals::parse).toList();

  private SizeArbitraries() {}

  /**
   * Returns a generator of so many sizes. Some differ in shape, which only L∞ takes as they are.
   *
   * @param whole whether every side is a whole number
   * @param bare whether an item may be a bare point, though never the first
   */
  static Arbitrary<List<Size>> of(int count, boolean whole, boolean bare) {
    Arbitrary<Size> shape =
        Arbitraries.of("1x1", "1x1", "1x1", "1x1", "2x1", "1x3").map(Size::parse);
    Arbitrary<List<Integer>> scales =
        Arbitraries.oneOf(
            List.of(
                listOf(count, 1, 2),
                listOf(count, 1, 2, 3, 4, 5, 6),
                listOf(count, 9, 10, 11),
                listOf(count, 3),
                listOf(count, 1, 1, 2, 50),
                bare ? listOf(count, 0, 1, 2) : listOf(count, 2, 3)));
    Arbitrary<List<Size>> alike =
        Combinators.combine(scales, shape)
            .as(
                (all, one) ->
                    IntStream.range(0, count)
                        .mapToObj(
                            i -> times(one, BigFraction.of(Math.max(i == 0 ? 1 : 0, all.get(i)))))
                        .toList());
    Arbitrary<List<Size>> free =
        Combinators.combine(listOf(count, 1, 2, 3, 5, 8), listOf(count, 1, 2, 3))
            .as(
                (widths, heights) ->
                    IntStream.range(0, count)
                        .mapToObj(
                            i ->
                                new Size(
                                    BigFraction.of(widths.get(i)), BigFraction.of(heights.get(i))))
                        .toList());
    return Combinators.combine(
            Arbitraries.frequencyOf(List.of(Tuple.of(2, alike), Tuple.of(1, free))),
            Arbitraries.of(whole ? UNITS.subList(0, 3) : UNITS))
        .as((sizes, unit) -> sizes.stream().map(size -> times(size, unit)).toList());
  }

  private static Arbitrary<List<Integer>> listOf(int count, Integer... choices) {
    return Arbitraries.of(choices).list().ofSize(count);
  }

  private static Size times(Size size, BigFraction factor) {
    return new Size(size.width().multiply(factor), size.height().multiply(factor));
  }
}
