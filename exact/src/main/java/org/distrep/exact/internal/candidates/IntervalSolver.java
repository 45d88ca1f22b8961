package org.distrep.exact.internal.candidates;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.sides.WholeSizes;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Norm;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.LowerBound;
import org.distrep.exact.internal.engine.Problem;
import org.distrep.exact.internal.engine.Refutation;
import org.distrep.exact.internal.engine.Vector;

/** The engine for segments and points on one horizontal or vertical line, where norms agree. */
public final class IntervalSolver extends CandidateSolver {
  private static final int JOBS_PER_STEP = 64;

  @Override
  public void admit(Problem problem) {
    if (problem.instance().hasSizes()) {
      throw new InputException("the intervals engine takes no sizes: use the native engine");
    }
    if (!CollinearSearch.takes(problem)) {
      throw new InputException(
          "the intervals engine needs all rectangles on one horizontal or vertical line");
    }
  }

  @Override
  protected boolean isSetByChains(Norm norm) {
    return true;
  }

  @Override
  protected Finding reach(
      List<EvenFrame.Box> boxes, WholeSizes sizes, Norm norm, BigFraction length, Budget budget) {
    BigInteger scale = length.getDenominator();
    boolean vertical = isVertical(boxes);
    Schedule schedule = new Schedule(jobs(boxes, scale), length.getNumerator());
    List<Schedule.JobWindow> overloaded =
        schedule.findForbiddenRegions(() -> budget.spend(1 + boxes.size() / JOBS_PER_STEP));
    if (overloaded == null) {
      return Finding.OPEN;
    } else if (!overloaded.isEmpty()) {
      return new Refutation(length, schedule.jobsWithin(overloaded), true, null);
    }
    BigFraction line = BigFraction.of(vertical ? boxes.get(0).xmin() : boxes.get(0).ymin());
    List<Vector> points =
        schedule.startTimes().stream()
            .map(time -> BigFraction.of(time, scale))
            .map(place -> vertical ? new Vector(line, place) : new Vector(place, line))
            .toList();
    return new LowerBound(points, length);
  }

  static boolean isVertical(List<EvenFrame.Box> boxes) {
    return boxes.stream()
        .anyMatch(box -> !box.ymax().equals(boxes.get(0).ymin()) || !box.ymin().equals(box.ymax()));
  }

  static List<Schedule.Job> jobs(List<EvenFrame.Box> boxes, BigInteger scale) {
    boolean vertical = isVertical(boxes);
    List<Schedule.Job> jobs = new ArrayList<>();
    for (EvenFrame.Box box : boxes) {
      BigInteger earliest = vertical ? box.ymin() : box.xmin();
      BigInteger latest = vertical ? box.ymax() : box.xmax();
      jobs.add(new Schedule.Job(jobs.size(), earliest.multiply(scale), latest.multiply(scale)));
    }
    return jobs;
  }
}
