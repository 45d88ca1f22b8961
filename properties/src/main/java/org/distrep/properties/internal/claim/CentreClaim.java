package org.distrep.properties.internal.claim;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Movement;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Size;
import org.distrep.corpus.Surd;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.text.Phrases;

/** The claim that no point could move to its rectangle's centre and still keep the distance. */
final class CentreClaim {
  private record Cell(BigInteger column, BigInteger row) {}

  private final Instance instance;
  private final List<Point> points;
  private final Distance distance;
  private final int bits;
  private final BigFraction side;
  private final Map<Cell, List<Integer>> cells = new HashMap<>();

  /** Cells are well over the distance wide, so the rounding of roots cannot hide a neighbour. */
  private CentreClaim(Instance instance, List<Point> points, Distance distance) {
    this.instance = instance;
    Size greatest = instance.greatestSize();
    BigFraction squared =
        distance.times(Rationals.max(greatest.width(), greatest.height())).squared();
    this.points = points;
    this.distance = distance;
    bits = squared.getDenominator().bitLength() + Byte.SIZE;
    side = Surd.sqrt(squared).roundDown(bits).multiply(BigFraction.of(5, 4));
    for (int i = 0; i < points.size(); i++) {
      cells.computeIfAbsent(cell(points.get(i), 0, 0), cell -> new ArrayList<>()).add(i);
    }
  }

  static ClaimOutcome judge(Instance instance, List<Point> points, Distance distance) {
    List<Point> centres = Movement.centres(instance);
    IntPredicate free = i -> true;
    if (!distance.isZero()) {
      CentreClaim claim = new CentreClaim(instance, points, distance);
      free = i -> claim.isFree(centres.get(i), i);
    }
    return IntStream.range(0, points.size())
        .filter(i -> !points.get(i).equals(centres.get(i)))
        .filter(free)
        .boxed()
        .findFirst()
        .<ClaimOutcome>map(
            i ->
                new ClaimOutcome.Violated(
                    "The point of %s could stand at its centre, and still be %s from all others."
                        .formatted(instance.label(i), Phrases.brief(distance)),
                    points,
                    List.of()))
        .orElseGet(ClaimOutcome.Holds::new);
  }

  private boolean isFree(Point place, int except) {
    return IntStream.range(0, 9)
        .mapToObj(k -> cell(place, k % 3 - 1, k / 3 - 1))
        .flatMap(cell -> cells.getOrDefault(cell, List.of()).stream())
        .allMatch(
            other ->
                other == except
                    || ClosestPair.of(
                            instance.subset(List.of(except, other)),
                            List.of(place, points.get(other)),
                            distance.norm())
                        .stream()
                        .allMatch(pair -> pair.reaches(distance)));
  }

  private Cell cell(Point point, int right, int up) {
    return new Cell(index(point.x(), right), index(point.y(), up));
  }

  private BigInteger index(Surd coordinate, int offset) {
    return Rationals.floor(coordinate.roundDown(bits).divide(side)).add(BigInteger.valueOf(offset));
  }
}
