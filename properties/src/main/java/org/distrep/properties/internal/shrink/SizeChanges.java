package org.distrep.properties.internal.shrink;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Size;
import org.distrep.properties.inputs.Inputs;
import org.distrep.properties.internal.claim.Scope;

/** The changes to an instance's sizes by which it is fitted to a norm, and shrunk. */
public final class SizeChanges {
  private SizeChanges() {}

  /**
   * Makes items of unlike shapes square, unless the norm takes them as they are. An overlap remover
   * gets discs, and never ellipses.
   */
  public static Instance measurableIn(Norm norm, Instance instance, Inputs inputs) {
    boolean alike = norm == Norm.LINF || (!inputs.areAnchors() && Scope.hasOneShape(instance));
    return alike ? instance : all(instance, size -> new Size(size.width(), size.width()));
  }

  /** Replaces the size of one item. */
  public static Instance with(Instance instance, int index, Size size) {
    List<Size> sizes = new ArrayList<>(instance.sizes());
    sizes.set(index, size);
    return instance.withSizes(sizes);
  }

  /** Returns changes to all sizes at once, the boldest first. */
  static Stream<Instance> rescalings(Instance instance) {
    if (!instance.hasSizes()) {
      return Stream.of();
    }
    Size least = instance.leastSize();
    List<BigFraction> sides =
        instance.sizes().stream()
            .flatMap(size -> Stream.of(size.width(), size.height()))
            .filter(side -> !side.isZero())
            .distinct()
            .sorted()
            .toList();
    return Stream.<UnaryOperator<Size>>of(
            size -> Size.parse("1"),
            size -> each(size, side -> BigFraction.of(sides.indexOf(side) + 1)),
            size ->
                new Size(size.width().divide(least.width()), size.height().divide(least.height())),
            size ->
                each(
                    size,
                    side ->
                        side.multiply(
                            sides.stream()
                                .map(BigFraction::getDenominator)
                                .reduce(BigInteger.ONE, BigInteger::max))),
            size -> each(size, SizeChanges::halved),
            size -> new Size(size.width(), size.width()))
        .map(change -> all(instance, change));
  }

  /** Returns changes that make one item smaller. */
  static Stream<Instance> nudges(Instance instance) {
    return IntStream.range(0, instance.sizes().size())
        .boxed()
        .flatMap(
            i -> {
              Size size = instance.sizes().get(i);
              return Stream.of(
                      Size.parse("1"),
                      each(size, SizeChanges::halved),
                      each(size, SizeChanges::lessOne),
                      new Size(lessOne(size.width()), size.height()),
                      new Size(size.width(), lessOne(size.height())))
                  .map(smaller -> with(instance, i, smaller));
            });
  }

  private static Instance all(Instance instance, UnaryOperator<Size> change) {
    return instance.withSizes(instance.sizes().stream().map(change).toList());
  }

  private static Size each(Size size, UnaryOperator<BigFraction> change) {
    return new Size(change.apply(size.width()), change.apply(size.height()));
  }

  /** A side stays positive if it was. */
  private static BigFraction halved(BigFraction side) {
    return BigFraction.of(Rationals.floor(side.divide(-2)).negate());
  }

  private static BigFraction lessOne(BigFraction side) {
    return side.compareTo(BigFraction.ONE) > 0 ? side.subtract(1) : side;
  }
}
