package org.distrep.approx.internal.refinement;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;
import org.distrep.corpus.Surd;

/**
 * The least sum of squared movements on a line, among points in the order of their anchors. For
 * items of one size no other order does better.
 *
 * <p>Less the room that the items before it take, each place must be at least the one before. That
 * is isotonic regression, which the method of pooling adjacent violators solves exactly.
 */
public final class OrderedLine {
  /**
   * Neighbours that touch, with the sum of the places where they would rather be, and their common
   * range.
   */
  private record Pool(int count, BigFraction sum, BigFraction low, BigFraction high) {
    Pool with(Pool next) {
      return new Pool(
          count + next.count,
          sum.add(next.sum),
          Rationals.max(low, next.low),
          Rationals.min(high, next.high));
    }

    BigFraction place() {
      return Rationals.max(low, Rationals.min(high, sum.divide(count)));
    }
  }

  private OrderedLine() {}

  /**
   * Returns the points, unless the rectangles are not on a line or that order does not keep the
   * distance.
   */
  private static Optional<MeasuredPoints> solve(
      Instance instance, List<Point> anchors, Distance kept) {
    Rectangle bounds = instance.boundingBox();
    Surd length = Surd.sqrt(kept.squared());
    if ((!bounds.width().isZero() && !bounds.height().isZero())
        || !length.isRational()
        || instance.hasShapes()) {
      return Optional.empty();
    }
    int axis = bounds.height().isZero() ? 0 : 1;
    List<BigFraction> homes =
        anchors.stream().map(anchor -> (axis == 0 ? anchor.x() : anchor.y()).toFraction()).toList();
    List<Integer> order =
        IntStream.range(0, instance.size())
            .boxed()
            .sorted(Comparator.comparing(homes::get))
            .toList();
    List<BigFraction> offsets = new ArrayList<>(List.of(BigFraction.ZERO));
    for (int k = 1; k < order.size(); k++) {
      Size pair = instance.pairSize(order.get(k - 1), order.get(k));
      offsets.add(
          offsets
              .get(k - 1)
              .add(length.toFraction().multiply(axis == 0 ? pair.width() : pair.height())));
    }

    Deque<Pool> pools = new ArrayDeque<>();
    for (int k = 0; k < order.size(); k++) {
      List<BigFraction> edges = instance.get(order.get(k)).coordinates();
      BigFraction offset = offsets.get(k);
      Pool pool =
          new Pool(
              1,
              homes.get(order.get(k)).subtract(offset),
              edges.get(axis).subtract(offset),
              edges.get(axis + 2).subtract(offset));
      while (!pools.isEmpty() && pools.getLast().place().compareTo(pool.place()) > 0) {
        pool = pools.removeLast().with(pool);
      }
      if (pool.low.compareTo(pool.high) > 0) {
        return Optional.empty();
      }
      pools.addLast(pool);
    }
    List<BigFraction> places =
        pools.stream()
            .flatMap(pool -> Collections.nCopies(pool.count, pool.place()).stream())
            .toList();
    Point[] points = new Point[order.size()];
    for (int k = 0; k < order.size(); k++) {
      BigFraction place = places.get(k).add(offsets.get(k));
      points[order.get(k)] =
          axis == 0 ? Point.of(place, bounds.ymin()) : Point.of(bounds.xmin(), place);
    }
    return MeasuredPoints.reaching(instance, List.of(points), kept);
  }

  /**
   * Returns the points in the anchors' order, if there are such and they move no more than some
   * that were found.
   */
  public static MeasuredPoints orBetter(
      MeasuredPoints found, Instance instance, List<Point> anchors, Distance kept) {
    return solve(instance, anchors, kept)
        .filter(
            ordered ->
                !found.reaches(kept)
                    || !found.isRational()
                    || squares(ordered, anchors).compareTo(squares(found, anchors)) <= 0)
        .orElse(found);
  }

  private static BigFraction squares(MeasuredPoints moved, List<Point> anchors) {
    return IntStream.range(0, anchors.size())
        .mapToObj(
            i ->
                ClosestPair.of(List.of(moved.points().get(i), anchors.get(i)), Norm.L2)
                    .orElseThrow()
                    .distance()
                    .measure())
        .reduce(BigFraction.ZERO, BigFraction::add);
  }
}
