package org.distrep.properties.internal.trial;

import java.util.List;
import org.distrep.properties.solver.Solution;

/**
 * Whether a solver computes in floating point, as far as its points have shown. A decision step's
 * failure holds no number, so that is all there is to go by.
 */
public final class Arithmetic {
  private boolean hasBeenExact;
  private boolean hasRounded;

  /**
   * Takes the solutions to one case. Without any, it goes by earlier cases, and gives the doubt.
   */
  synchronized boolean isFloating(List<Solution> solutions) {
    boolean rounded = solutions.stream().anyMatch(Reply::hasRoundedPoint);
    hasRounded |= rounded;
    hasBeenExact |= !rounded && !solutions.isEmpty();
    return solutions.isEmpty() ? hasRounded || !hasBeenExact : rounded;
  }
}
