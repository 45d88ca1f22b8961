package org.distrep.properties.solver;

import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;

/** A solver that also exposes a decision step, and so is held to the claims about one. */
public interface DecidingSolver extends Solver {
  /**
   * Tries to place points at least δ apart.
   *
   * @param instance the rectangles; if the step {@link #usesPaperGrid}, their coordinates are even
   *     integers, none negative
   * @param delta a positive distance, which also gives the norm
   * @throws Exception for any failure, which the audit reports as a crash
   */
  Attempt place(Instance instance, Distance delta) throws Exception;

  /**
   * Tells whether the step works on the paper's grid: through the origin, with a pitch of δ/2 in
   * L1, δ/√2 in L2 and δ in L∞. Only then is it held to closure and to the bit sizes.
   */
  default boolean usesPaperGrid() {
    return true;
  }
}
