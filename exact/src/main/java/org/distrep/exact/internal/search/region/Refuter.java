package org.distrep.exact.internal.search.region;

import java.util.Optional;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.Share;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;

/**
 * A search for a refutation of one threshold, which can be paused by its budget and run on later.
 */
public interface Refuter {
  /**
   * Starts the search that suits a frame, for a threshold in it that is within the reach of the
   * pairs.
   */
  static Refuter of(Frame frame, Pairs pairs, Threshold threshold, BranchingScores scores) {
    return TileGrid.fewest(frame, threshold)
        .<Refuter>map(grid -> new PatternSearch(frame, pairs, grid, threshold, Share.WHOLE))
        .orElseGet(() -> new RegionSearch(frame, pairs, threshold, scores));
  }

  /** Searches one job's share of the cases. A refutation is then of that share alone. */
  static Finding refuteShare(
      Frame frame, Pairs pairs, Threshold threshold, Share share, Budget budget) {
    return TileGrid.fewest(frame, threshold)
        .map(grid -> new PatternSearch(frame, pairs, grid, threshold, share).run(budget))
        .orElseGet(() -> Dealing.refute(frame, pairs, threshold, share, budget));
  }

  /** Searches until there is an answer or the budget is spent. */
  Finding run(Budget budget);

  /** Goes on at a higher threshold, for which all that was refuted stays refuted. */
  void raiseTo(Threshold higher);

  /** Tells whether running on would change nothing. */
  boolean hasEnded();

  /**
   * Returns points in the unit square from the deepest node since the last call, if there was one.
   */
  Optional<double[]> takeGuess();
}
