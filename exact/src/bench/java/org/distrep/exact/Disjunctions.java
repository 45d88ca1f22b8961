package org.distrep.exact;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;

/**
 * The model that every peer is given. The distance is capped by the tightest pair, pairs that are
 * always that far apart are left out, and so are sides on which a pair cannot be apart at all.
 */
final class Disjunctions {
  /** Asks that x · dx + y · dy reaches the distance. It is never below {@code least}. */
  record Side(int first, int second, int x, int y, long least) {}

  final long[] min;
  final long[] max;
  final long cap;

  /** For each pair, the sides of which one must hold. */
  final List<List<Side>> pairs = new ArrayList<>();

  Disjunctions(Instance instance, Norm norm) {
    min = coordinates(instance, 0);
    max = coordinates(instance, 2);
    List<List<Side>> all = new ArrayList<>();
    for (int j = 1; j < instance.size(); j++) {
      for (int i = 0; i < j; i++) {
        int y = norm == Norm.L1 ? 1 : 0;
        all.add(
            List.of(side(i, j, 1, y), side(i, j, -y, 1), side(i, j, -1, -y), side(i, j, y, -1)));
      }
    }
    cap =
        all.stream()
            .mapToLong(sides -> sides.stream().mapToLong(this::greatest).max().orElseThrow())
            .min()
            .orElseThrow();
    for (List<Side> sides : all) {
      if (sides.stream().allMatch(side -> side.least < cap)) {
        pairs.add(sides.stream().filter(side -> greatest(side) > 0).toList());
      }
    }
  }

  private static long[] coordinates(Instance instance, int from) {
    return instance.rectangles().stream()
        .flatMap(rectangle -> rectangle.coordinates().subList(from, from + 2).stream())
        .mapToLong(BigFraction::longValue)
        .toArray();
  }

  private Side side(int i, int j, int x, int y) {
    return new Side(i, j, x, y, least(2 * i, 2 * j, x) + least(2 * i + 1, 2 * j + 1, y));
  }

  private long greatest(Side side) {
    return -side(side.first, side.second, -side.x, -side.y).least;
  }

  private long least(int from, int to, int factor) {
    return factor * (factor > 0 ? min[to] - max[from] : max[to] - min[from]);
  }
}
