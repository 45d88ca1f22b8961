package org.distrep.properties.internal.evidence;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Point;

/**
 * The part of a case on which the laws of the optimum are tried, since each takes several optima:
 * the whole if it is easy, and else a few rectangles where it is tightest.
 */
public record Bottleneck(Instance instance, Bounds bounds) {
  private static final int NEIGHBOURS = 7;

  static Bottleneck of(Evidence evidence) {
    Instance whole = evidence.instance();
    Bounds bounds = evidence.bounds();
    if (whole.size() <= (bounds.converged() ? Effort.EASY_SIZE : NEIGHBOURS)) {
      return new Bottleneck(whole, bounds);
    }
    boolean hasSmallCore = bounds.converged() && bounds.core().size() <= NEIGHBOURS;
    Instance part = whole.subset(hasSmallCore ? bounds.core() : aroundClosestPair(evidence));
    return new Bottleneck(
        part,
        evidence
            .boundsOf(part, evidence.norm())
            .noting("checked on the tightest few rectangles of large instances"));
  }

  private static List<Integer> aroundClosestPair(Evidence evidence) {
    List<Point> points = evidence.best().map(Witness::points).orElse(evidence.bounds().points());
    ClosestPair closest =
        ClosestPair.of(evidence.instance(), points, evidence.norm()).orElseThrow();
    Point centre = points.get(closest.first());
    List<Distance> away =
        points.stream()
            .map(
                point ->
                    ClosestPair.of(List.of(centre, point), evidence.norm())
                        .orElseThrow()
                        .distance())
            .toList();
    return IntStream.range(0, points.size())
        .boxed()
        .sorted(
            Comparator.<Integer, Boolean>comparing(
                    i -> i != closest.first() && i != closest.second())
                .thenComparing(away::get))
        .limit(NEIGHBOURS)
        .sorted()
        .toList();
  }
}
