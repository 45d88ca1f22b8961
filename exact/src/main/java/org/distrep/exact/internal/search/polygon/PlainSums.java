package org.distrep.exact.internal.search.polygon;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.exact.internal.search.learning.Derivations;
import org.distrep.exact.internal.search.proof.Step;
import org.jspecify.annotations.Nullable;

/** The steps whose multipliers are all 1. The same few are met again and again, and kept once. */
final class PlainSums {
  /** The memory of a key and its place in the map, in words of four bytes. */
  private static final int KEY_WORDS = 16;

  private final Map<Terms, Step> recorded = new HashMap<>();
  private final Derivations derivations;

  PlainSums(Derivations derivations) {
    this.derivations = derivations;
  }

  /** Returns the step that adds up the given terms. Takes over the array. */
  Step of(int[] terms) {
    Arrays.sort(terms);
    return recorded.computeIfAbsent(
        new Terms(terms),
        key -> {
          derivations.charge(KEY_WORDS + terms.length);
          return new Step.Sum(List.of(), terms, k -> BigFraction.ONE);
        });
  }

  private static final class Terms {
    private final int[] sorted;

    Terms(int[] sorted) {
      this.sorted = sorted;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Terms that && Arrays.equals(sorted, that.sorted);
    }

    @Override
    public int hashCode() {
      int hash = 0;
      for (int term : sorted) {
        hash = Integer.rotateLeft((hash + term) * 0x9E3779B9, 15);
      }
      return hash;
    }
  }
}
