package org.distrep.exact;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Point;
import org.distrep.exact.internal.movement.MovementBracket;

/**
 * Bounds on the least greatest movement by which anchored items keep their distance.
 *
 * @param status how close the bounds are
 * @param lower a movement below which it is proved impossible
 * @param upper the greatest movement of the points, if any were found
 * @param points a rational point for each item, or none
 * @param core the indices, ascending and from 0, of the items that the lower bound rests on
 */
public record LeastMovement(
    Status status,
    BigFraction lower,
    Optional<BigFraction> upper,
    List<Point> points,
    List<Integer> core) {
  /** How close the bounds are. */
  public enum Status {
    /** They are equal. */
    OPTIMAL,
    /** The norm is L2, and they are within the relative gap that was asked for. */
    ENCLOSED,
    /** A limit or an interrupt ended the search first. */
    BOUNDED,
    /** No movement suffices, as was proved. */
    IMPOSSIBLE
  }

  /** Copies the lists. */
  public LeastMovement {
    points = List.copyOf(points);
    core = List.copyOf(core);
  }

  static LeastMovement of(MovementBracket bracket, int items) {
    Status inexact =
        bracket.isImpossible()
            ? Status.IMPOSSIBLE
            : bracket.isClosed() ? Status.ENCLOSED : Status.BOUNDED;
    List<Integer> core =
        bracket.shortfall().flatMap(MovementBracket.Shortfall::refutation).stream()
            .flatMap(refutation -> refutation.core().stream())
            .map(index -> index % items)
            .distinct()
            .sorted()
            .toList();
    return new LeastMovement(
        bracket.isExact() ? Status.OPTIMAL : inexact,
        bracket.lower(),
        bracket.upper(),
        bracket.points(),
        core);
  }
}
