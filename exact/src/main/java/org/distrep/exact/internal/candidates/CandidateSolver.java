package org.distrep.exact.internal.candidates;

import java.math.BigInteger;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.sides.WholeSizes;
import org.distrep.corpus.Distance;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Size;
import org.distrep.exact.internal.engine.Bisection;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.ExactSolver;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.LowerBound;
import org.distrep.exact.internal.engine.OptimumBracket;
import org.distrep.exact.internal.engine.Problem;
import org.distrep.exact.internal.engine.Refutation;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.engine.Vector;

/**
 * An engine that decides only candidates, in whole coordinates, and finds the rest by bisection.
 */
public abstract class CandidateSolver implements ExactSolver {
  /** Tells whether an optimum is set by a chain of points along one axis, as it is in L∞. */
  protected abstract boolean isSetByChains(Norm norm);

  /**
   * Decides whether points of the boxes can be a positive length apart, for each part of their
   * sizes. Points and measures in the answer are those of the boxes' frame, and measures are not
   * squared.
   */
  protected abstract Finding reach(
      List<EvenFrame.Box> boxes, WholeSizes sizes, Norm norm, BigFraction length, Budget budget);

  @Override
  public void optimise(Problem problem, OptimumBracket bracket, Budget budget) {
    Search search = new Search(problem);
    Finding finding = bracket.placement();
    while (!bracket.isExact() && !(finding instanceof Finding.Open)) {
      Threshold middle = Threshold.atLeast(Bisection.middle(bracket.lower(), bracket.upper()));
      finding = search.decide(middle, bracket.refutation(), budget);
      bracket.record(finding);
    }
  }

  @Override
  public Finding decide(Problem problem, Threshold threshold, Budget budget) {
    return new Search(problem).decide(threshold, problem.firstPairBound(), budget);
  }

  /** Returns a unit in which the sides of every pair are whole. */
  protected static Size partOfASize(Problem problem) {
    Size least = problem.instance().leastSize();
    BigInteger parts = new WholeSizes(least.measure(problem.instance()).sizes()).parts();
    return new Size(least.width().divide(parts), least.height().divide(parts));
  }

  /** Returns the greatest side among sizes that are whole. */
  protected static BigInteger greatestSide(Instance measured) {
    Size greatest = measured.greatestSize();
    return Rationals.floor(Rationals.max(greatest.width(), greatest.height()));
  }

  private final class Search {
    private final Norm norm;
    private final Size unit;
    private final WholeSizes sizes;
    private final EvenFrame frame;
    private final CandidateOptima candidates;

    Search(Problem problem) {
      norm = problem.norm();
      unit = partOfASize(problem);
      Instance measured = unit.measure(problem.instance());
      frame = EvenFrame.of(measured);
      sizes = new WholeSizes(problem.instance().leastSize().measure(problem.instance()).sizes());
      BigInteger greatest = greatestSide(measured);
      candidates =
          isSetByChains(norm) && greatest.equals(BigInteger.ONE)
              ? CandidateOptima.ofChains(frame.boxes())
              : CandidateOptima.ofCycles(
                  greatest.multiply(BigInteger.valueOf(4L * problem.size())));
    }

    /** The optimum of a core is a candidate too, so a refutation holds down to the one below. */
    Finding decide(Threshold threshold, Refutation known, Budget budget) {
      Distance distance = frame.toFrame(new Distance(norm, threshold.measure()));
      CandidateOptima.Neighbours next = candidates.around(distance, threshold.strict(), budget);
      if (next == null) {
        return Finding.OPEN;
      }
      Finding finding =
          next.above()
              .filter(length -> forUser(length).compareTo(known.measure()) <= 0)
              .map(length -> reach(frame.boxes(), sizes, norm, length, budget))
              .orElse(known);
      if (finding instanceof LowerBound found) {
        List<Vector> points = found.points().stream().map(this::forUser).toList();
        return new LowerBound(points, forUser(found.measure()));
      }
      return finding instanceof Refutation found
          ? new Refutation(forUser(next.below()), found.core(), true, null)
          : finding;
    }

    private BigFraction forUser(BigFraction length) {
      return frame.toUser(Distance.ofLength(norm, length)).measure();
    }

    private Vector forUser(Vector inFrame) {
      Point point = frame.toUser(Point.of(inFrame.x(), inFrame.y()));
      return new Vector(point.x().toFraction(), point.y().toFraction()).times(unit);
    }
  }
}
