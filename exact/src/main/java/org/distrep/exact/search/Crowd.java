package org.distrep.exact.search;

import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.exact.engine.Bracket;
import org.distrep.exact.engine.Budget;
import org.distrep.exact.engine.Decision;
import org.distrep.exact.engine.Problem;
import org.distrep.exact.engine.Refutation;
import org.distrep.exact.engine.Threshold;

/** Rectangles that are searched together, in one frame. */
public final class Crowd {
  /** A strict threshold needs the pairs that are a little beyond it too. */
  private static final BigFraction BEYOND = BigFraction.of(9, 8);

  /** How many bits the extent may exceed a distance by before precision suffers. */
  private static final int SPARE_BITS_IN_L2 = 8;

  private static final int SPARE_BITS = 24;

  private final Frame frame;

  /** Prepares to search the rectangles of a problem. */
  public Crowd(Problem problem) {
    frame = new Frame(problem);
  }

  /**
   * Tells whether a distance with the given measure is large enough to search for at this extent.
   */
  public boolean resolves(BigFraction measure) {
    int spare = frame.norm.isSquared() ? SPARE_BITS_IN_L2 : SPARE_BITS;
    return frame.unitLength(frame.measureInFrame(measure)) >= Math.scalb(1.0, -spare);
  }

  /** Lowers the bracket's upper bound to the least that needs no search. */
  public void bound(Bracket bracket, Budget budget) {
    Pairs pairs = Pairs.within(frame, frame.measureInFrame(bracket.upper()), budget);
    if (pairs != null) {
      pairs.tightestBound(frame).ifPresent(bracket::record);
    }
  }

  /** Decides a threshold whose measure is positive. */
  public Decision decide(Threshold threshold, Budget budget) {
    BigFraction measure = frame.measureInFrame(threshold.measure());
    Pairs pairs =
        Pairs.within(frame, threshold.strict() ? measure.multiply(BEYOND) : measure, budget);
    if (pairs == null) {
      return Decision.OPEN;
    }
    Optional<Refutation> bound = pairs.tightestBound(frame);
    if (bound.isPresent() && !threshold.isMetBy(bound.get().measure())) {
      return bound.get();
    }
    return CaseSearch.of(frame, pairs, new Threshold(measure, threshold.strict())).run(budget);
  }

  /** Narrows a bracket that {@link #bound} has seen, until it is closed or no more can be done. */
  public void optimise(Bracket bracket, Budget budget) {
    Pairs pairs = Pairs.within(frame, frame.measureInFrame(bracket.upper()), budget);
    if (pairs != null && !bracket.isExact()) {
      new Ascent(frame, pairs, bracket, this::decide).run(budget);
    }
  }
}
