package org.distrep.exact.internal.engine;

import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;

/** The best bounds on an optimum so far, each with its evidence. */
public final class OptimumBracket {
  /** The gap unless another is asked for. */
  public static final BigFraction STANDARD_GAP = BigFraction.of(1, 1_000_000);

  private final BigFraction gap;
  private final BigFraction tolerance;
  private final Consumer<OptimumBracket> listener;
  private LowerBound placement;
  private Refutation refutation;

  /**
   * Starts from bounds that need no search.
   *
   * @param gap the relative difference in length at which bounds count as closed, in L2 or on
   *     shapes
   * @param listener told of each change
   */
  public OptimumBracket(Problem problem, BigFraction gap, Consumer<OptimumBracket> listener) {
    this.gap = gap;
    this.tolerance =
        problem.isEnclosed() ? gap.add(1).pow(problem.norm().isSquared() ? 2 : 1) : BigFraction.ONE;
    this.listener = listener;
    this.placement = problem.corners();
    this.refutation = problem.firstPairBound();
  }

  /** Keeps a placement that raises the lower bound, or a refutation that is no weaker. */
  public void record(Finding finding) {
    if (finding instanceof LowerBound found && found.measure().compareTo(lower()) > 0) {
      placement = found;
      listener.accept(this);
    } else if (finding instanceof Refutation found && found.measure().compareTo(upper()) <= 0) {
      refutation = found;
      listener.accept(this);
    }
  }

  public LowerBound placement() {
    return placement;
  }

  public Refutation refutation() {
    return refutation;
  }

  /** Returns the measure of the lower bound. */
  public BigFraction lower() {
    return placement.measure();
  }

  /** Returns the measure of the upper bound. */
  public BigFraction upper() {
    return refutation.measure();
  }

  public BigFraction gap() {
    return gap;
  }

  public boolean isExact() {
    return upper().compareTo(lower()) <= 0;
  }

  /** Tells whether the bounds are equal or, in L2 and on shapes, within the gap. */
  public boolean isClosed() {
    return upper().compareTo(lower().multiply(tolerance)) <= 0;
  }

  /** Returns a threshold above the lower bound whose refutation would close the bracket. */
  public Threshold closingThreshold() {
    BigFraction highest = lower().multiply(tolerance);
    return highest.equals(lower())
        ? Threshold.above(lower())
        : Threshold.atLeast(Bisection.shortDecimal(lower().add(highest).divide(2), highest));
  }
}
