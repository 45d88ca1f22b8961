package org.distrep.exact.internal.candidates;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;
import org.distrep.corpus.Surd;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.LowerBound;
import org.distrep.exact.internal.engine.OptimumBracket;
import org.distrep.exact.internal.engine.Problem;
import org.distrep.exact.internal.engine.Proof;
import org.distrep.exact.internal.engine.Refutation;
import org.distrep.exact.internal.engine.Threshold;

/** The {@link IntervalSolver} as the native engine uses it: on any subset, and with proofs. */
public final class CollinearSearch {
  /** Stands for an infinitesimal: no chain of jobs and regions has this many links. */
  private static final BigInteger INFINITELY_MANY = BigInteger.ONE.shiftLeft(64);

  private static final int WRITING_NANOS_PER_PAIR = 40;

  private final Problem problem;
  private final Size unit;
  private final Problem alone;

  /** Takes a problem that this search {@link #takes}. */
  public CollinearSearch(Problem problem) {
    this.problem = problem;
    unit = problem.instance().leastSize();
    alone = Problem.of(plain(problem), problem.norm(), false);
  }

  /**
   * Tells whether all rectangles lie on one horizontal or vertical line, and all items are alike.
   */
  public static boolean takes(Problem problem) {
    Rectangle bounds = problem.instance().boundingBox();
    return (bounds.width().isZero() || bounds.height().isZero())
        && IntStream.range(0, problem.size()).allMatch(i -> problem.areAlike(0, i));
  }

  /** Measured in their one size, the items are the paper's points. */
  private static Instance plain(Problem problem) {
    return problem.instance().leastSize().measure(Instance.of(problem.rectangles()));
  }

  /** Decides a threshold whose measure is positive. */
  public Finding decide(Threshold threshold, Budget budget) {
    return proved(new IntervalSolver().decide(alone, threshold, budget));
  }

  /** Narrows a bracket until it is exact or the budget is spent. */
  public void optimise(OptimumBracket bracket, Budget budget) {
    OptimumBracket inner =
        new OptimumBracket(
            alone,
            bracket.gap(),
            moved -> {
              bracket.record(proved(moved.placement()));
              bracket.record(proved(moved.refutation()));
            });
    inner.record(
        new LowerBound(
            bracket.placement().points().stream().map(point -> point.in(unit)).toList(),
            bracket.lower()));
    new IntervalSolver().optimise(alone, inner, budget);
  }

  private Finding proved(Finding finding) {
    if (finding instanceof LowerBound found) {
      return new LowerBound(
          found.points().stream().map(point -> point.times(unit)).toList(), found.measure());
    }
    if (!(finding instanceof Refutation refutation)) {
      return finding;
    }
    Problem core = problem.subset(refutation.core());
    return new Refutation(
        refutation.measure(), core.indices(), true, new Windows(core, refutation.measure()));
  }

  /**
   * The proof that a core allows no more than a measure. Bisection refuted only the next candidate,
   * so the jobs are scheduled once more, at an infinitesimal above the measure itself.
   */
  private record Windows(Problem core, BigFraction measure) implements Proof {
    @Override
    public void writeTo(Writer out) throws IOException {
      BigFraction spacing = core.norm().isSquared() ? Surd.sqrt(measure).toFraction() : measure;
      EvenFrame frame = EvenFrame.of(plain(core));
      int axis = IntervalSolver.isVertical(frame.boxes()) ? 1 : 0;
      Size size = core.instance().leastSize();
      out.write("line " + Proof.text(spacing.multiply(axis == 0 ? size.width() : size.height())));
      for (int index : core.indices()) {
        out.write(" " + (index + 1));
      }

      BigFraction length =
          Rationals.normalize(frame.toFrame(new Distance(Norm.L1, spacing)).measure());
      Schedule schedule =
          new Schedule(
              IntervalSolver.jobs(frame.boxes(), length.getDenominator().multiply(INFINITELY_MANY)),
              length.getNumerator().multiply(INFINITELY_MANY).add(BigInteger.ONE));
      for (Schedule.JobWindow window :
          Objects.requireNonNull(schedule.findForbiddenRegions(() -> true))) {
        out.write("\nwindow " + edge(window.first(), axis) + " " + edge(window.last(), axis + 2));
      }
      out.write("\n");
    }

    private String edge(Schedule.Job job, int coordinate) {
      return Proof.text(core.rectangles().get(job.index()).coordinates().get(coordinate));
    }

    @Override
    public int version() {
      return 2;
    }

    @Override
    public long writingNanos() {
      return (long) WRITING_NANOS_PER_PAIR * core.size() * core.size();
    }
  }
}
