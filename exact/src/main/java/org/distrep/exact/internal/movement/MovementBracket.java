package org.distrep.exact.internal.movement;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Anchors;
import org.distrep.corpus.Point;
import org.distrep.exact.internal.engine.Bisection;
import org.distrep.exact.internal.engine.Refutation;

/** The best bounds so far on the least greatest movement, each with its evidence. */
public final class MovementBracket {
  /**
   * A limit on the movement that does not suffice.
   *
   * @param refutation shows that its boxes fall short of the distance; none if an item has no place
   *     in the frame
   */
  public record Shortfall(BigFraction limit, Optional<Refutation> refutation) {}

  private final Anchors anchors;
  private final BigFraction gap;
  private final BigFraction enough;
  private Optional<Shortfall> shortfall = Optional.empty();
  private Optional<BigFraction> upper = Optional.empty();
  private List<Point> points = List.of();
  private boolean exact;

  /** Takes the relative width at which bounds in L2 count as closed. */
  public MovementBracket(Anchors anchors, BigFraction gap) {
    this.anchors = anchors;
    this.gap = gap;
    enough = anchors.enough();
  }

  /** Keeps points that solve the problem with less movement, and tells whether they do. */
  public boolean offer(List<Point> found) {
    if (anchors.fault(found).isPresent()) {
      return false;
    }
    BigFraction movement = anchors.movementTo(found);
    if (upper.filter(best -> best.compareTo(movement) <= 0).isPresent()) {
      return false;
    }
    upper = Optional.of(movement);
    points = List.copyOf(found);
    settle();
    return true;
  }

  void record(Shortfall found) {
    if (found.limit.compareTo(refuted()) >= 0) {
      shortfall = Optional.of(found);
      settle();
    }
  }

  private void settle() {
    exact =
        upper
            .filter(
                best ->
                    best.isZero()
                        || (shortfall.isPresent()
                            && best.subtract(anchors.resolutionAt(best)).compareTo(refuted()) <= 0))
            .isPresent();
  }

  /** Returns the greatest limit that is known not to suffice, or 0. */
  BigFraction refuted() {
    return shortfall.map(Shortfall::limit).orElse(BigFraction.ZERO);
  }

  /** Returns the least limit that is known to suffice, or else one that does if any does. */
  BigFraction ceiling() {
    return upper.orElse(enough);
  }

  /** Returns a limit whose refutation would close the bracket. */
  BigFraction closingLimit() {
    if (upper.isEmpty()) {
      return enough;
    }
    BigFraction best = upper.get();
    return anchors.kept().norm().isSquared()
        ? Bisection.shortDecimal(
            best.divide(gap.add(1)), best.divide(gap.multiply(7).divide(8).add(1)))
        : best.subtract(anchors.resolutionAt(best));
  }

  public BigFraction lower() {
    return exact ? ceiling() : refuted();
  }

  public Optional<BigFraction> upper() {
    return upper;
  }

  public List<Point> points() {
    return points;
  }

  public Optional<Shortfall> shortfall() {
    return shortfall;
  }

  public boolean isExact() {
    return exact;
  }

  public boolean isImpossible() {
    return shortfall.isPresent() && refuted().compareTo(enough) >= 0;
  }

  public boolean isClosed() {
    return exact
        || isImpossible()
        || (anchors.kept().norm().isSquared()
            && upper
                .filter(best -> best.compareTo(refuted().multiply(gap.add(1))) <= 0)
                .isPresent());
  }
}
