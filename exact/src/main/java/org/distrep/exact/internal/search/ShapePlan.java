package org.distrep.exact.internal.search;

import java.util.List;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.OptimumBracket;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.engine.Vector;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;
import org.distrep.exact.internal.search.portfolio.Goal;
import org.distrep.exact.internal.search.portfolio.HoppingWorker;
import org.distrep.exact.internal.search.portfolio.Portfolio;
import org.distrep.exact.internal.search.portfolio.RefutingWorker;
import org.distrep.exact.internal.search.portfolio.Worker;

/** The plan for shapes, in every norm: active regions refute, and basin hopping finds points. */
record ShapePlan(Frame frame, Pairs pairs) implements SearchPlan {
  @Override
  public Finding decide(Threshold threshold, List<Vector> near, Budget budget) {
    Goal.Deciding goal = new Goal.Deciding(frame.problem, threshold);
    List<Worker> workers =
        List.of(RefutingWorker.closing(frame, pairs), new HoppingWorker(frame, pairs, 1));
    try (Portfolio portfolio = new Portfolio(goal, workers)) {
      portfolio.run(budget);
    }
    return goal.answer();
  }

  @Override
  public List<Worker> begin(OptimumBracket bracket, Budget budget) {
    return List.of(
        RefutingWorker.stepwise(frame, pairs),
        new HoppingWorker(frame, pairs, 1),
        RefutingWorker.closing(frame, pairs));
  }

  @Override
  public List<Worker> reinforcements(int round, boolean hasSpareThread) {
    return List.of();
  }

  @Override
  public boolean needsBisection(int round) {
    return false;
  }
}
