package org.distrep.exact.internal.search.learning;

import java.util.BitSet;
import org.distrep.exact.internal.search.proof.Literals;
import org.distrep.exact.internal.search.proof.Step;
import org.jspecify.annotations.Nullable;

/**
 * Literals of which one at least is true. A literal says that a <em>case</em> holds, or that it
 * fails; a case says that one point of a pair lies in a certain cone from the other.
 */
public final class CaseClause {
  /** Reordered freely: the first two are the watched ones. */
  final int[] literals;

  /** The rectangles whose pairs were split to derive this, or null if there are none. */
  final @Nullable BitSet core;

  /** The derivation, if a proof is wanted. */
  final @Nullable Step step;

  /** The number of decision levels among the literals when learned; the fewer, the more useful. */
  int glue;

  /** Whether a conflict has used this since clauses were last forgotten. */
  boolean used;

  boolean forgotten;

  CaseClause(int[] literals, @Nullable BitSet core, @Nullable Step step) {
    this.literals = literals;
    this.core = core;
    this.step = step;
  }

  /** Returns the clause that the given distinct cases do not all hold. Takes over the array. */
  public static CaseClause against(int[] cases, @Nullable Step step) {
    for (int k = 0; k < cases.length; k++) {
      cases[k] = Literals.fails(cases[k]);
    }
    return new CaseClause(cases, null, step);
  }
}
