package org.distrep.exact.internal.orders;

import java.util.ArrayList;
import java.util.List;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Norm;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.ExactSolver;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.OptimumBracket;
import org.distrep.exact.internal.engine.Problem;
import org.distrep.exact.internal.engine.Refutation;

/** The plainest engine: in L1, the best linear program over all orders of the points in x and y. */
public final class EnumerationSolver implements ExactSolver {
  private static final int MAX_SIZE = 5;

  @Override
  public void admit(Problem problem) {
    if (problem.norm() != Norm.L1) {
      throw new InputException("the enumeration engine works in l1 only");
    }
    problem.requireAtMost(MAX_SIZE, "enumeration");
  }

  @Override
  public void optimise(Problem problem, OptimumBracket bracket, Budget budget) {
    List<List<Integer>> orders = permutations(problem.size());
    for (List<Integer> inX : orders) {
      for (List<Integer> inY : orders) {
        List<OrderProgram.Separation> separations = separations(problem, inX, inY);
        if (separations.stream()
            .allMatch(s -> s.greatest(problem.rectangles()).compareTo(bracket.lower()) > 0)) {
          Finding best =
              OrderProgram.solve(problem.rectangles(), separations, bracket.upper(), budget);
          if (best instanceof Finding.Open) {
            return;
          }
          bracket.record(best);
        }
      }
    }
    bracket.record(new Refutation(bracket.lower(), problem.indices(), true, null));
  }

  /** Takes the rank of each point in x and in y. */
  private static List<OrderProgram.Separation> separations(
      Problem problem, List<Integer> inX, List<Integer> inY) {
    List<OrderProgram.Separation> separations = new ArrayList<>();
    for (int j = 1; j < inX.size(); j++) {
      for (int i = 0; i < j; i++) {
        int x = Integer.signum(inX.get(j) - inX.get(i));
        int y = Integer.signum(inY.get(j) - inY.get(i));
        if (problem.canConflict(i, j)) {
          separations.add(OrderProgram.Separation.of(problem, i, j, x, y));
        }
      }
    }
    return separations;
  }

  private static List<List<Integer>> permutations(int size) {
    if (size == 0) {
      return List.of(List.of());
    }
    List<List<Integer>> all = new ArrayList<>();
    for (List<Integer> shorter : permutations(size - 1)) {
      for (int position = 0; position < size; position++) {
        List<Integer> longer = new ArrayList<>(shorter);
        longer.add(position, size - 1);
        all.add(longer);
      }
    }
    return all;
  }
}
