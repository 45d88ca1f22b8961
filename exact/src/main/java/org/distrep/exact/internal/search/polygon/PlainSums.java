package org.distrep.exact.internal.search.polygon;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.exact.internal.search.learning.Derivations;
import org.distrep.exact.internal.search.proof.Step;

/**
 * The steps that add up differences of positions as they are. The same few are met again and again,
 * and kept once.
 */
final class PlainSums {
  /** The memory of a key and its place in the map, in words of four bytes. */
  private static final int KEY_WORDS = 24;

  private final Map<IntBuffer, Step> recorded = new HashMap<>();
  private final Derivations derivations;
  private final IntFunction<BigFraction> multiplierOfTerm;

  PlainSums(Derivations derivations, IntFunction<BigFraction> multiplierOfTerm) {
    this.multiplierOfTerm = multiplierOfTerm;
    this.derivations = derivations;
  }

  void clear() {
    recorded.clear();
  }

  /** Returns the step that adds up the given terms. Takes over the array. */
  Step of(int[] terms) {
    Arrays.sort(terms);
    return recorded.computeIfAbsent(
        IntBuffer.wrap(terms),
        key -> {
          derivations.charge(KEY_WORDS + terms.length);
          return Step.sum(List.of(), terms, k -> multiplierOfTerm.apply(terms[k]));
        });
  }
}
