package org.distrep.corpus;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Nested boxes around runs of a shape's edges, so that a query looks at few of them. All of it is
 * exact.
 *
 * @param edges those of a leaf, and else none
 */
record EdgeTree(Rectangle bounds, List<Edge> edges, List<EdgeTree> halves) {
  private static final int LEAF_EDGES = 4;

  /** Where a point lies, as far as some of the edges tell. */
  enum Location {
    OUTSIDE,
    INSIDE,
    ON_EDGE;

    Location and(Location other) {
      return this == ON_EDGE || other == ON_EDGE ? ON_EDGE : this == other ? OUTSIDE : INSIDE;
    }
  }

  /** The place on an edge that is nearest to some point. */
  record Foot(Edge edge, BigFraction share, Distance distance) {}

  static EdgeTree of(List<Edge> edges) {
    if (edges.size() <= LEAF_EDGES) {
      return new EdgeTree(
          edges.stream().map(Edge::bounds).reduce(Rectangle::union).orElseThrow(),
          edges,
          List.of());
    }
    EdgeTree first = of(edges.subList(0, edges.size() / 2));
    EdgeTree second = of(edges.subList(edges.size() / 2, edges.size()));
    return new EdgeTree(first.bounds.union(second.bounds), List.of(), List.of(first, second));
  }

  /** Counts the edges of rings that cross the ray from a point to the right. */
  Location locate(Point point) {
    Location location = Location.OUTSIDE;
    if (point.y().compareTo(Surd.of(bounds.ymin())) < 0
        || point.y().compareTo(Surd.of(bounds.ymax())) > 0
        || point.x().compareTo(Surd.of(bounds.xmax())) > 0) {
      return location;
    }
    for (EdgeTree half : halves) {
      location = location.and(half.locate(point));
    }
    for (Edge edge : edges) {
      location = location.and(locate(point, edge));
    }
    return location;
  }

  /**
   * An edge holds its lower end and not its upper, so a ray through a vertex is counted rightly.
   */
  private static Location locate(Point point, Edge edge) {
    boolean rises = edge.to().y().compareTo(point.y()) > 0;
    boolean crossesLevel = rises != (edge.from().y().compareTo(point.y()) > 0);
    if (edge.bounds().contains(point) && edge.side(point) == 0) {
      return Location.ON_EDGE;
    }
    return edge.ofRing() && crossesLevel && rises == (edge.side(point) > 0)
        ? Location.INSIDE
        : Location.OUTSIDE;
  }

  /**
   * Returns the nearest place on an edge to a rational point, unless one that is known is as near.
   */
  Foot nearest(Point point, Norm norm, @Nullable Foot known) {
    Foot best = known;
    for (EdgeTree half :
        halves.stream().sorted(Comparator.comparing(tree -> tree.gap(point, norm))).toList()) {
      if (best == null || half.gap(point, norm).compareTo(best.distance) < 0) {
        best = half.nearest(point, norm, best);
      }
    }
    for (Edge edge : edges) {
      BigFraction share = edge.nearestShare(point, norm);
      Foot foot = new Foot(edge, share, edge.distance(point, share, norm));
      best = best == null || foot.distance.compareTo(best.distance) < 0 ? foot : best;
    }
    return Objects.requireNonNull(best);
  }

  private Distance gap(Point point, Norm norm) {
    return norm.length(
        gap(bounds.xmin(), point.x().toFraction(), bounds.xmax()),
        gap(bounds.ymin(), point.y().toFraction(), bounds.ymax()));
  }

  private static BigFraction gap(BigFraction low, BigFraction value, BigFraction high) {
    return value.subtract(Rationals.max(low, Rationals.min(high, value)));
  }
}
