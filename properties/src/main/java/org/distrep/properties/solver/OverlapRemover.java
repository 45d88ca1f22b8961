package org.distrep.properties.solver;

import org.distrep.corpus.Anchors;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;

/**
 * Moves items from their anchors until none overlap. Implement this to have such a program audited.
 */
public interface OverlapRemover extends Solver {
  /**
   * Returns a point for each item, in order. The items are boxes in L∞ and discs in L2, and must
   * end at least 1 apart.
   *
   * @param anchors has sizes and perhaps an axis to move along, but no frame
   * @throws Exception for any failure, which the audit reports as a crash
   */
  Solution separate(Anchors anchors) throws Exception;

  /** Declines, since an overlap remover is given no rectangles. */
  @Override
  default Solution solve(Instance instance, Norm norm) {
    return Solution.unsupported("it moves items from anchors");
  }

  /** Returns the remover that {@code solve --keep} runs, at the quick effort. */
  static OverlapRemover ours() {
    return OurRemover.INSTANCE;
  }
}
