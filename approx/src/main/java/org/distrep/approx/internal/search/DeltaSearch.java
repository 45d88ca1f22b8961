package org.distrep.approx.internal.search;

import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.grid.EvenRectangles;
import org.distrep.approx.internal.grid.NormRules;

/** Chooses among the paper's searches for a δ with δ* ≤ f·δ. */
public final class DeltaSearch {
  /**
   * Showing that two candidates are consecutive takes up to n² steps. Beyond this size L∞ seeks a
   * critical value, as the other norms do, which gives the same guarantee.
   */
  static final int MOST_RECTANGLES_FOR_CANDIDATES = 200;

  private DeltaSearch() {}

  /**
   * Searches two or more rectangles, no two of which are the same point. The δ found is that of the
   * probe's latest success, unless the ending is the fallback.
   */
  public static SearchEnd run(EvenRectangles boxes, NormRules rules, Probe probe) {
    if (rules.separatesAxes() && boxes.size() <= MOST_RECTANGLES_FOR_CANDIDATES) {
      return new CandidateSearch(boxes, BigFraction.of(rules.factorMeasure()), probe).run();
    }
    return ContinuedFractionSearch.run(boxes, rules.norm(), probe);
  }
}
