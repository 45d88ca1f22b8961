package org.distrep.exact.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.OptimumBracket;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.engine.Vector;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;
import org.distrep.exact.internal.search.polygon.PolygonSearch;
import org.distrep.exact.internal.search.portfolio.CaseWorker;
import org.distrep.exact.internal.search.portfolio.HoppingWorker;
import org.distrep.exact.internal.search.portfolio.RefutingWorker;
import org.distrep.exact.internal.search.portfolio.Worker;

/**
 * The plan in L1 and L∞: one search over the sides, which gets help if it proves to be long.
 * Another then lowers the upper bound in stages.
 */
record PolygonPlan(Frame frame, Pairs pairs) implements SearchPlan {
  /** The round from which a search counts as long. */
  private static final int LONG_ROUND = 3;

  @Override
  public Finding decide(Threshold threshold, List<Vector> near, Budget budget) {
    return new PolygonSearch(frame, pairs, frame.inFrame(threshold)).run(budget);
  }

  @Override
  public List<Worker> begin(OptimumBracket bracket, Budget budget) {
    return List.of(new CaseWorker(frame, pairs, true));
  }

  @Override
  public List<Worker> reinforcements(int round, boolean hasSpareThread) {
    List<Worker> workers = new ArrayList<>();

    if (round == (hasSpareThread ? 1 : LONG_ROUND) && frame.hasArea()) {
      workers.add(new HoppingWorker(frame, pairs, 1));
    }
    if (round == LONG_ROUND && frame.hasArea()) {
      workers.add(RefutingWorker.stepwise(frame, pairs));
    }
    return workers;
  }

  @Override
  public boolean needsBisection(int round) {
    return round >= LONG_ROUND && !frame.hasArea();
  }
}
