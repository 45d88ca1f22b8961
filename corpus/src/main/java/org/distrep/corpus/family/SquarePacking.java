package org.distrep.corpus.family;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Case;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Instance;
import org.distrep.corpus.KnownOptimum;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Surd;
import org.distrep.corpus.json.Json;

/** n copies of the unit square: the classic problem of spreading points in a square. */
final class SquarePacking {
  private static final String NOTE =
      "n points in the unit square. The L2 optima to n = 6 are due to Schaer, Meir and Graham,"
          + " and the L∞ optimum follows by pigeonhole. The rest are distrep's own bounds.";
  private static final String DIAGONAL = "0 0, 1 1";
  private static final String CORNERS = DIAGONAL + ", 0 1, 1 0";
  private static final String QUINCUNX = CORNERS + ", 1/2 1/2";
  private static final Map<Norm, List<String>> OPTIMAL_FROM_TWO =
      Map.of(
          Norm.L1,
          List.of(DIAGONAL, "0 0, 1 1/3, 1/3 1", CORNERS, QUINCUNX),
          Norm.L2,
          List.of(
              DIAGONAL,
              "0 0, 1 2-sqrt(3), 2-sqrt(3) 1",
              CORNERS,
              QUINCUNX,
              "0 0, 2/3 0, 1/3 1/2, 1 1/2, 0 1, 2/3 1"));

  private static final List<KnownOptimum> RECORDS =
      ShippedData.json("squares.json").get("known").elements().stream()
          .map(Json::knownOptimum)
          .toList();

  private SquarePacking() {}

  static Case build(String name, int count) {
    List<KnownOptimum> known = new ArrayList<>();
    for (Norm norm : Norm.values()) {
      List<String> optimal = OPTIMAL_FROM_TWO.getOrDefault(norm, List.of());
      if (norm == Norm.LINF) {
        known.add(attainedBy(grid(count), norm));
      } else if (count - 2 < optimal.size()) {
        known.add(attainedBy(parse(optimal.get(count - 2)), norm));
      } else {
        RECORDS.stream()
            .filter(best -> best.norm() == norm && best.witness().size() == count)
            .forEach(known::add);
      }
    }
    return new Case(
        name, NOTE, Instance.of(Collections.nCopies(count, Rectangle.of(0, 0, 1, 1))), known);
  }

  private static List<Point> grid(int count) {
    int rows = BigInteger.valueOf(count - 1L).sqrt().intValueExact() + 1;
    return IntStream.range(0, count)
        .mapToObj(
            i -> Point.of(BigFraction.of(i % rows, rows - 1), BigFraction.of(i / rows, rows - 1)))
        .toList();
  }

  private static List<Point> parse(String points) {
    return Arrays.stream(points.split(", ", -1))
        .map(point -> point.split(" ", -1))
        .map(parts -> new Point(Surd.parse(parts[0]), Surd.parse(parts[1])))
        .toList();
  }

  private static KnownOptimum attainedBy(List<Point> optimal, Norm norm) {
    ClosestPair pair = ClosestPair.of(optimal, norm).orElseThrow();

    return new KnownOptimum(
        pair.distance(), Optional.of(pair.distanceRoundedUp()), optimal, List.of());
  }
}
