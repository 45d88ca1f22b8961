package org.distrep.properties.internal.result;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Case;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.KnownOptimum;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;

/** An instance, and what it was seen to do wrong. */
public record Failure(Instance instance, ClaimOutcome.Violated violation) {
  /** Fewer rectangles first, then whole numbers, then none negative, then small ones. */
  public static final Comparator<Instance> SIMPLER_FIRST =
      Comparator.comparingInt(Instance::size)
          .thenComparing(instance -> total(instance, BigFraction::getDenominator))
          .thenComparing(
              instance -> total(instance, v -> v.signum() < 0 ? BigInteger.ONE : BigInteger.ZERO))
          .thenComparing(instance -> total(instance, v -> v.getNumerator().abs()));

  /** Returns the instance, with the better points as what is known of its optimum. */
  public Case asCase(Norm norm) {
    return withWitness(instance, norm, violation.betterPoints());
  }

  public static Case withWitness(Instance instance, Norm norm, List<Point> witness) {
    List<KnownOptimum> known =
        witness.isEmpty()
            ? List.of()
            : List.of(new KnownOptimum(Distance.zero(norm), Optional.empty(), witness, List.of()));
    return new Case("a shrunk case", "", instance, known);
  }

  private static BigInteger total(Instance instance, Function<BigFraction, BigInteger> part) {
    return instance.rectangles().stream()
        .flatMap(r -> r.coordinates().stream())
        .map(part)
        .reduce(BigInteger.ZERO, BigInteger::add);
  }
}
