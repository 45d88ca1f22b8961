package org.distrep.exact.internal.search.region;

import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.Refutation;
import org.distrep.exact.internal.engine.Share;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;

/**
 * Deals the nodes at one depth of a search by regions to several jobs. Above that depth all jobs
 * make the same splits, since what each learns in its own cases goes into other scores.
 */
final class Dealing {
  /** The first splits are chosen on the scores of so many steps of an ordinary search. */
  private static final long WARMING_STEPS = 50_000;

  /** More cases even out the shares, but take splits that a search alone would not need. */
  private static final int CASES_PER_JOB = 8;

  final BranchingScores common;
  final BranchingScores own;
  private final Share share;
  private final int depth;
  private final int total;
  private int cases;
  private boolean inCase;

  /** Takes how many cases there are, or 0 for a search that only counts them. */
  private Dealing(Share share, int depth, int total, BranchingScores scores) {
    this.total = total;
    this.share = share;
    this.depth = depth;
    common = scores.overall();
    own = scores.overall();
  }

  /** Refutes a share of the cases, or all of them if that is quick. */
  static Finding refute(Frame frame, Pairs pairs, Threshold threshold, Share share, Budget budget) {
    BranchingScores scores = new BranchingScores(frame.size);
    Finding finding =
        new RegionSearch(frame, pairs, threshold, scores).run(budget.slice(WARMING_STEPS));
    for (int depth = 1; finding instanceof Finding.Open && !budget.isSpent(); depth++) {
      Dealing count = new Dealing(share, depth, 0, scores);
      finding = count.search(frame, pairs, threshold, budget);
      if (finding instanceof Refutation && count.cases >= CASES_PER_JOB * share.count()) {
        return new Dealing(share, depth, count.cases, scores)
            .search(frame, pairs, threshold, budget);
      } else if (count.cases == 0) {
        return finding;
      }
      finding = finding instanceof Refutation ? Finding.OPEN : finding;
    }
    return finding;
  }

  private Finding search(Frame frame, Pairs pairs, Threshold threshold, Budget budget) {
    RegionSearch search = new RegionSearch(frame, pairs, threshold, common);
    search.deal(this);
    return search.run(budget);
  }

  boolean isDue(int nodeDepth) {
    return !inCase && nodeDepth == depth;
  }

  boolean isInCase() {
    return inCase;
  }

  /**
   * Enters the next case, and tells whether it is this job's. A certificate has them in reverse.
   */
  boolean beginCase() {
    inCase = true;
    cases++;
    return cases <= total && share.owns(total - cases);
  }

  /** Tells whether leaving a node at a depth ends a case. */
  boolean endsCase(int nodeDepth) {
    boolean ends = inCase && nodeDepth == depth;
    inCase &= !ends;
    return ends;
  }
}
