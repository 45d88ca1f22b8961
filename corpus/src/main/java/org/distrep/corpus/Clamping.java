package org.distrep.corpus;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * An answer whose points have been moved into their rectangles or shapes, for those that miss them
 * by rounding.
 *
 * @param answer the moved points, with any claim lowered by the tolerance
 * @param moved how many points were outside
 * @param greatestMove how far the farthest was moved, rounded up if that is irrational
 * @param fault why the answer is not valid even so
 */
public record Clamping(Answer answer, int moved, Distance greatestMove, Optional<String> fault) {
  private static final int ROOT_BITS = 256;

  /**
   * Clamps an answer. It is valid if no point moves further than the tolerance, in the given norm,
   * and the clamped points fall short of any claimed distance by no more than the tolerance. With
   * sizes, that is the tolerance over the least side.
   *
   * @throws IllegalArgumentException if the tolerance is negative
   */
  public static Clamping of(Instance instance, Answer given, Norm norm, BigFraction tolerance) {
    Distance allowed = Distance.ofLength(norm, tolerance);
    Distance greatest = Distance.zero(norm);
    if (given.points().size() != instance.size()) {
      return new Clamping(given, 0, greatest, given.fault(instance));
    }
    List<Point> points = new ArrayList<>();
    Optional<String> fault = Optional.empty();
    int moved = 0;
    for (int i = 0; i < instance.size(); i++) {
      Point point = given.points().get(i);
      if (instance.admits(i, point)) {
        points.add(point);
      } else {
        points.add(nearest(instance, i, point, norm));
        moved++;
        Distance move =
            ClosestPair.of(List.of(point, points.get(i)), norm).orElseThrow().distanceRoundedUp();
        greatest = Collections.max(List.of(greatest, move));
        if (fault.isEmpty() && move.compareTo(allowed) > 0) {
          fault =
              Optional.of(
                  "the point of %s lies %s outside its %s, more than the tolerance"
                      .formatted(
                          instance.label(i),
                          move.decimal(),
                          instance.hasShapes() ? "shape" : "rectangle"));
        }
      }
    }
    Size least = instance.leastSize();
    Answer answer =
        new Answer(
            points,
            given.norm(),
            given
                .claimed()
                .map(
                    claim ->
                        lowered(
                            claim,
                            tolerance.divide(Rationals.min(least.width(), least.height())))));
    return new Clamping(
        answer,
        moved,
        greatest,
        fault.or(
            () ->
                answer
                    .fault(instance)
                    .map(
                        reason ->
                            reason
                                + (tolerance.signum() > 0
                                    ? ", which allows for the tolerance"
                                    : ""))));
  }

  private static Point nearest(Instance instance, int index, Point point, Norm norm) {
    Rectangle box = instance.get(index);
    return instance.hasShapes()
        ? instance.shapes().get(index).nearest(point, norm)
        : new Point(
            clamp(point.x(), box.xmin(), box.xmax()), clamp(point.y(), box.ymin(), box.ymax()));
  }

  private static Surd clamp(Surd value, BigFraction low, BigFraction high) {
    return Collections.max(List.of(Surd.of(low), Collections.min(List.of(Surd.of(high), value))));
  }

  /** An irrational length is rounded up, so that no false claim passes. */
  private static Distance lowered(Distance claim, BigFraction tolerance) {
    if (tolerance.signum() == 0) {
      return claim;
    }
    BigFraction length =
        Surd.sqrt(claim.squared()).multiply(BigFraction.of(-1)).roundDown(ROOT_BITS).negate();
    return Distance.ofLength(
        claim.norm(), Rationals.max(BigFraction.ZERO, length.subtract(tolerance)));
  }
}
