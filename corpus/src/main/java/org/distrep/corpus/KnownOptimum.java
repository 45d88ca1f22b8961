package org.distrep.corpus;

import java.util.List;
import java.util.Optional;

/**
 * What is known of an instance's optimum in one norm, by construction or from an earlier proof.
 *
 * @param lower a distance that the optimum reaches
 * @param upper a distance that it does not pass, if one is known
 * @param witness points that reach {@code lower}, or none if they are not known
 */
public record KnownOptimum(Distance lower, Optional<Distance> upper, List<Point> witness) {
  /** Refuses bounds that contradict each other with {@link InputException}. */
  public KnownOptimum {
    if (upper.isPresent() && upper.get().compareTo(lower) < 0) {
      throw new InputException("the lower bound " + lower + " is above the upper " + upper.get());
    }
    witness = List.copyOf(witness);
  }

  /** Returns an optimum that is known exactly. */
  public static KnownOptimum exactly(Distance optimum, List<Point> witness) {
    return new KnownOptimum(optimum, Optional.of(optimum), witness);
  }

  /** Returns the norm of the bounds. */
  public Norm norm() {
    return lower.norm();
  }
}
