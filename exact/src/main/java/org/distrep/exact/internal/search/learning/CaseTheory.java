package org.distrep.exact.internal.search.learning;

import org.jspecify.annotations.Nullable;

/** What cases mean in the plane. It follows the {@link Trail} and reports what cannot be. */
interface CaseTheory {
  /** Takes in that a case holds. Returns a clause that is now false, if there is one. */
  @Nullable CaseClause assume(int aCase);

  /** Calls {@link Trail#ruleOut} for the open cases that have become impossible. */
  void ruleOutCases();

  /** Returns the clause by which a case was ruled out. */
  CaseClause explain(int aCase);

  /** Marks the present state as the end of the current decision level. */
  void openLevel();

  /** Returns to the state at the end of a level. */
  void backtrack(int level);
}
