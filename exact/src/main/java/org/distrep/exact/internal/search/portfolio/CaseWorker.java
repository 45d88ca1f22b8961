package org.distrep.exact.internal.search.portfolio;

import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.search.disc.DiscSearch;
import org.distrep.exact.internal.search.disc.TieRays;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;
import org.distrep.exact.internal.search.learning.CaseSearch;
import org.distrep.exact.internal.search.polygon.PolygonSearch;
import org.jspecify.annotations.Nullable;

/** Asks a case split for points that beat the best so far, until that is refuted. */
public final class CaseWorker implements Worker {
  private final Frame frame;
  private final Pairs pairs;
  private @Nullable CaseSearch search;
  private @Nullable Threshold searched;

  /** Takes the pairs within the upper bound. */
  public CaseWorker(Frame frame, Pairs pairs) {
    this.frame = frame;
    this.pairs = pairs;
  }

  @Override
  public Finding work(Standing standing, Budget budget) {
    Threshold goal = standing.closing();
    if (frame.norm.isSquared() && goal.measure().signum() == 0) {
      return Finding.OPEN;
    }
    if (search == null || !goal.equals(searched)) {
      searched = goal;
      Threshold inFrame = frame.inFrame(goal);
      search = search == null ? start(inFrame) : search.raisedTo(inFrame);
    }
    return search.run(budget);
  }

  private CaseSearch start(Threshold threshold) {
    return frame.norm.isSquared()
        ? new DiscSearch(frame, pairs, threshold, TieRays.NONE)
        : new PolygonSearch(frame, pairs, threshold);
  }

  @Override
  public boolean mayRefute() {
    return search != null && !search.hasEnded();
  }
}
