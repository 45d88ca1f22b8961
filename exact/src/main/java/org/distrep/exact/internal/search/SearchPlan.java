package org.distrep.exact.internal.search;

import java.util.List;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.OptimumBracket;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.engine.Vector;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;
import org.distrep.exact.internal.search.portfolio.Worker;

/**
 * Which searches work on a frame, and when. Shapes have one plan. For rectangles L2 has another,
 * and L1 and L∞ share the third.
 */
sealed interface SearchPlan permits PolygonPlan, DiscPlan, ShapePlan {
  static SearchPlan of(Frame frame, Pairs pairs) {
    if (frame.problem.instance().hasShapes()) {
      return new ShapePlan(frame, pairs);
    }
    return frame.norm.isSquared() ? new DiscPlan(frame, pairs) : new PolygonPlan(frame, pairs);
  }

  /** Decides a threshold. If some points that all but meet it are given, it may start there. */
  Finding decide(Threshold threshold, List<Vector> near, Budget budget);

  /**
   * Takes the first steps on a bracket, and returns the workers. The first stays on this thread.
   */
  List<Worker> begin(OptimumBracket bracket, Budget budget);

  /** Returns the workers that join after a round, counted from 1, has left the bracket open. */
  List<Worker> reinforcements(int round, boolean hasSpareThread);

  /**
   * Tells whether the workers need a bisection beside them, after a round, to move the upper bound.
   */
  boolean needsBisection(int round);

  /** Improves on a bracket that the workers have left, for about as many steps as they took. */
  default void finish(OptimumBracket bracket, long spent, Budget budget) {}
}
