package org.distrep.corpus;

import java.util.List;
import java.util.Optional;

/**
 * What is known of an instance's optimum in one norm, by construction or from an earlier proof.
 *
 * @param lower a distance that the optimum reaches
 * @param upper a distance that it does not pass, if one is known
 * @param witness points that reach {@code lower}, or none if they are not known
 * @param core the indices of a few rectangles whose own optimum is within {@code upper}, or none
 */
public record KnownOptimum(
    Distance lower, Optional<Distance> upper, List<Point> witness, List<Integer> core) {
  /** Refuses bounds that contradict each other with {@link InputException}. */
  public KnownOptimum {
    if (upper.isPresent() && upper.get().compareTo(lower) < 0) {
      throw new InputException("the lower bound " + lower + " is above the upper " + upper.get());
    }
    witness = List.copyOf(witness);
    core = List.copyOf(core);
  }

  /** Returns the norm of the bounds. */
  public Norm norm() {
    return lower.norm();
  }
}
