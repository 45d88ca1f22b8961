package org.distrep.corpus.internal.export;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;
import org.distrep.corpus.Surd;

/** Rounds points to decimals without leaving their rectangles or shapes. */
public final class DecimalPoints {
  /** Rounding changes the closest distance by about a part in ten to this power. */
  private static final int GUARD_DIGITS = 12;

  private static final int FEW = 100;

  private DecimalPoints() {}

  public static List<Point> round(Instance instance, List<Point> points, Norm norm) {
    int few = Math.min(FEW, points.size());
    // The closest pair of all needs at least as many places as that of a few, which is found
    // sooner.
    BigInteger unit =
        BigInteger.TEN.pow(
            places(
                instance.subset(IntStream.range(0, few).boxed().toList()),
                points.subList(0, few),
                norm));
    if (points.stream()
        .allMatch(point -> isMultiple(point.x(), unit) && isMultiple(point.y(), unit))) {
      return points;
    }
    int places = places(instance, points, norm);
    return IntStream.range(0, points.size())
        .mapToObj(
            i -> {
              if (instance.hasShapes()) {
                return instance
                    .shapes()
                    .get(i)
                    .round(points.get(i), BigFraction.of(10).pow(-places));
              }
              Rectangle box = instance.get(i);
              return Point.of(
                  round(points.get(i).x(), box.xmin(), box.xmax(), places),
                  round(points.get(i).y(), box.ymin(), box.ymax(), places));
            })
        .toList();
  }

  /** A range that is the single value 1/3 holds no decimal, so that value stays a fraction. */
  private static BigFraction round(
      Surd value, BigFraction low, BigFraction high, int fewestPlaces) {
    if (low.equals(high)) {
      return low;
    }
    for (int places = fewestPlaces; ; places = 2 * places + 1) {
      BigFraction near = value.roundDown(4 * places + 4);
      for (RoundingMode mode :
          List.of(RoundingMode.HALF_EVEN, RoundingMode.FLOOR, RoundingMode.CEILING)) {
        BigFraction rounded = Rationals.of(near.bigDecimalValue(places, mode));
        if (low.compareTo(rounded) <= 0 && rounded.compareTo(high) <= 0) {
          return rounded;
        }
      }
    }
  }

  private static int places(Instance instance, List<Point> points, Norm norm) {
    Size least = instance.leastSize();
    BigDecimal closest =
        ClosestPair.of(instance, points, norm)
            .map(
                pair ->
                    pair.distance().times(Rationals.min(least.width(), least.height())).decimal())
            .orElse(BigDecimal.ONE);
    return Math.max(0, GUARD_DIGITS + 1 + closest.scale() - closest.precision());
  }

  private static boolean isMultiple(Surd value, BigInteger perOne) {
    return value.isRational() && perOne.mod(value.toFraction().getDenominator()).signum() == 0;
  }
}
