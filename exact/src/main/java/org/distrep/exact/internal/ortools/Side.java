package org.distrep.exact.internal.ortools;

import java.util.List;
import org.distrep.corpus.Norm;

/** The outer normal of one side of the unit ball of L1 or L∞. */
record Side(int x, int y) {
  /** Returns the four sides. Those of L1 are also the chords of the quadrants in L2. */
  static List<Side> allOf(Norm norm) {
    return norm == Norm.LINF
        ? List.of(new Side(1, 0), new Side(0, 1), new Side(-1, 0), new Side(0, -1))
        : List.of(new Side(1, 1), new Side(-1, 1), new Side(-1, -1), new Side(1, -1));
  }
}
