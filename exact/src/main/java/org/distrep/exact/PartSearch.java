package org.distrep.exact;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.LowerBound;
import org.distrep.exact.internal.engine.Problem;
import org.distrep.exact.internal.engine.Refutation;
import org.distrep.exact.internal.engine.Share;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.engine.Vector;
import org.distrep.exact.internal.search.ExhaustiveSearch;

/** Finds and writes one part of a proof that δ* is below a distance. */
final class PartSearch {
  /** A certificate proves δ* ≤ y, so its y is this much of the measure. */
  private static final BigFraction JUST_BELOW = BigFraction.of(999_999_999, 1_000_000_000);

  /**
   * Every job first tries the whole for so long, which settles what is easy or has a small core.
   */
  private static final int HEAD_START = 2_000;

  private static final int HEAD_START_PER_RECTANGLE = 40;

  private PartSearch() {}

  static Part run(Problem problem, Distance x, Share share, Path file, Budget budget) {
    return run(problem, x, Threshold.above(x.measure().multiply(JUST_BELOW)), share, file, budget);
  }

  private static Part run(
      Problem problem, Distance x, Threshold threshold, Share share, Path file, Budget budget) {
    Budget alone =
        share.count() == 1
            ? budget
            : budget.slice(HEAD_START + (long) HEAD_START_PER_RECTANGLE * problem.size());
    Finding finding =
        problem
            .coincidence()
            .map(Finding.class::cast)
            .orElseGet(() -> Engine.NATIVE.solver().decide(problem, threshold, alone));
    if (finding instanceof Finding.Open && share.count() > 1) {
      finding = new ExhaustiveSearch(problem).refuteShare(threshold, share, budget);
    }
    if (finding instanceof Refutation found) {
      // All parts must state one bound, and a proof of less is a proof of this.
      CertificateWriter.write(
          file,
          problem,
          share,
          problem.corners(),
          new Refutation(threshold.measure(), found.core(), true, found.proof()));
      return new Part(Part.Status.REFUTED, List.of(), found.core());
    }
    if (finding instanceof LowerBound near && near.measure().compareTo(x.measure()) < 0) {
      finding = Engine.NATIVE.solver().decide(problem, Threshold.atLeast(x.measure()), budget);
      if (finding instanceof Refutation && share.count() == 1) {
        // δ* lies within the margin, which a job that is alone may narrow.
        return run(
            problem,
            x,
            Threshold.above(near.measure().add(x.measure()).divide(2)),
            share,
            file,
            budget);
      }
    }
    return finding instanceof LowerBound found
        ? new Part(
            Part.Status.REACHED, found.points().stream().map(Vector::toPoint).toList(), List.of())
        : new Part(Part.Status.UNDECIDED, List.of(), List.of());
  }
}
