package org.distrep.properties.internal.outcome;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Case;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.KnownOptimum;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;

/** An instance, and what it was seen to do wrong. */
public record Failure(Instance instance, ClaimOutcome.Violated violation) {
  /** Orders instances by their {@link #complexity}. */
  public static final Comparator<Instance> SIMPLER_FIRST =
      Comparator.comparingInt(Instance::size)
          .thenComparing(
              instance -> complexity(instance).toArray(BigInteger[]::new), Arrays::compare);

  /**
   * Orders failures by how easy they are to read. Few rectangles come first, but not at the price
   * of numbers so long that they may be the whole cause.
   */
  public static final Comparator<Instance> PLAINER_FIRST =
      Comparator.<Instance, Boolean>comparing(instance -> instance.size() > Failure.FEW)
          .thenComparing(Failure::hasLongNumbers)
          .thenComparing(SIMPLER_FIRST);

  private static final int FEW = 8;

  /**
   * Returns what shrinking lowers, in order: the rectangles, the vertices, the denominators, the
   * negative numbers and the numerators.
   */
  public static List<BigInteger> complexity(Instance instance) {
    return List.of(
        BigInteger.valueOf(instance.size()),
        BigInteger.valueOf(vertices(instance).count()),
        total(instance, BigFraction::getDenominator),
        total(instance, v -> v.signum() < 0 ? BigInteger.ONE : BigInteger.ZERO),
        total(instance, v -> v.getNumerator().abs()));
  }

  /** Returns the failure on the very rectangles that the solver was sent for a case. */
  public static Failure of(Instance ofCase, ClaimOutcome.Violated violation) {
    return new Failure(violation.shownOn().orElse(ofCase), violation.on(Optional.empty()));
  }

  /** Returns the instance, with the better points as what is known of its optimum. */
  public Case asCase(Norm norm) {
    return withWitness(instance, norm, violation.betterPoints());
  }

  public static Case withWitness(Instance instance, Norm norm, List<Point> witness) {
    List<KnownOptimum> known =
        witness.isEmpty()
            ? List.of()
            : List.of(new KnownOptimum(Distance.zero(norm), Optional.empty(), witness, List.of()));
    return new Case("a case that was met in shrinking", "", instance, known);
  }

  private static boolean hasLongNumbers(Instance instance) {
    return numbers(instance)
        .anyMatch(
            v -> v.getNumerator().bitLength() + v.getDenominator().bitLength() > Integer.SIZE);
  }

  private static BigInteger total(Instance instance, Function<BigFraction, BigInteger> part) {
    return numbers(instance).map(part).reduce(BigInteger.ZERO, BigInteger::add);
  }

  private static Stream<BigFraction> numbers(Instance instance) {
    return Stream.concat(
        instance.hasShapes()
            ? vertices(instance).flatMap(p -> Stream.of(p.x().toFraction(), p.y().toFraction()))
            : instance.rectangles().stream().flatMap(r -> r.coordinates().stream()),
        instance.sizes().stream().flatMap(size -> Stream.of(size.width(), size.height())));
  }

  /** Returns the vertices of any shapes. */
  public static Stream<Point> vertices(Instance instance) {
    return instance.shapes().stream()
        .flatMap(shape -> shape.paths().stream())
        .flatMap(List::stream);
  }
}
