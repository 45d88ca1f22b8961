package org.distrep.exact.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.distrep.corpus.Point;
import org.distrep.corpus.Shape;

/**
 * Some edges of a shape, with their vertices rounded down to the lattice of a region proof, in
 * nested boxes. Rounding moves a vertex and a polygon's corner by less than 1 against each other,
 * so what is further apart than that in L∞ was apart before, and on the same side.
 *
 * @param edges those of a leaf, and else none
 */
record LatticeShape(
    long left, long bottom, long right, long top, List<Segment> edges, List<LatticeShape> halves) {
  private static final int LEAF_EDGES = 4;

  /** An edge from (x, y) to (x + dx, y + dy). */
  record Segment(long x, long y, long dx, long dy, boolean ofRing) {
    /** Returns the sign of the cross product with the way to a place, in 128 bits. */
    int side(long placeX, long placeY) {
      long first = dx * (placeY - y);
      long second = dy * (placeX - x);
      int high = Long.compare(Math.multiplyHigh(dx, placeY - y), Math.multiplyHigh(dy, placeX - x));
      return Integer.signum(high != 0 ? high : Long.compareUnsigned(first, second));
    }

    /**
     * An edge holds its lower end and not its upper, so a ray through a vertex is counted rightly.
     */
    boolean crossesRay(long placeX, long placeY) {
      return ofRing && (y > placeY) != (y + dy > placeY) && (dy > 0) == (side(placeX, placeY) > 0);
    }

    /** Tells whether this is more than 1 beyond all corners, in the direction (a, b). */
    boolean isBeyond(LatticePolygon polygon, long a, long b) {
      long least = a * x + b * y + Math.min(0, a * dx + b * dy) - Math.abs(a) - Math.abs(b);
      for (LatticePolygon.Corner corner : polygon.corners()) {
        if (a * corner.x() + b * corner.y() >= least) {
          return false;
        }
      }
      return true;
    }

    /**
     * Tells whether all corners lie more than 1 from the edge's line, on its left for 1 or right
     * for −1.
     */
    boolean hasAside(LatticePolygon polygon, long sign) {
      for (LatticePolygon.Corner corner : polygon.corners()) {
        if (side(corner.x() + sign * Long.signum(dy), corner.y() - sign * Long.signum(dx))
            != sign) {
          return false;
        }
      }
      return true;
    }

    boolean isBeyondAlongAnAxis(LatticePolygon polygon) {
      return isBeyond(polygon, 1, 0)
          || isBeyond(polygon, -1, 0)
          || isBeyond(polygon, 0, 1)
          || isBeyond(polygon, 0, -1);
    }

    boolean isClearOf(LatticePolygon polygon) {
      return hasAside(polygon, 1)
          || hasAside(polygon, -1)
          || isBeyondAlongAnAxis(polygon)
          || polygon.corners().stream()
              .anyMatch(corner -> isBeyond(polygon, corner.leaving().a(), corner.leaving().b()));
    }
  }

  static LatticeShape of(Shape shape, Lattice lattice) {
    List<Segment> edges = new ArrayList<>();
    shape.rings().forEach(ring -> addEdges(ring, true, lattice, edges));
    shape.lines().forEach(line -> addEdges(line, false, lattice, edges));
    return of(edges);
  }

  private static void addEdges(
      List<Point> path, boolean ofRing, Lattice lattice, List<Segment> edges) {
    long[] xs =
        path.stream().mapToLong(vertex -> lattice.floor(vertex.x().toFraction(), 0)).toArray();
    long[] ys =
        path.stream().mapToLong(vertex -> lattice.floor(vertex.y().toFraction(), 1)).toArray();
    for (int to = Math.min(1, xs.length - 1); to < xs.length; to++) {
      int from = Math.max(0, to - 1);
      edges.add(new Segment(xs[from], ys[from], xs[to] - xs[from], ys[to] - ys[from], ofRing));
    }
  }

  private static LatticeShape of(List<Segment> edges) {
    LongSummaryStatistics xs = new LongSummaryStatistics();
    LongSummaryStatistics ys = new LongSummaryStatistics();
    for (Segment edge : edges) {
      xs.accept(edge.x);
      xs.accept(edge.x + edge.dx);
      ys.accept(edge.y);
      ys.accept(edge.y + edge.dy);
    }
    boolean leaf = edges.size() <= LEAF_EDGES;
    int half = edges.size() / 2;
    return new LatticeShape(
        xs.getMin(),
        ys.getMin(),
        xs.getMax(),
        ys.getMax(),
        leaf ? edges : List.of(),
        leaf
            ? List.of()
            : List.of(of(edges.subList(0, half)), of(edges.subList(half, edges.size()))));
  }

  /**
   * Tells whether a polygon is clear of all edges, and has a corner outside. It then holds none of
   * the shape.
   */
  boolean misses(LatticePolygon polygon) {
    LatticePolygon.Corner corner = polygon.corners().get(0);
    return isClearOf(polygon) && !holds(corner.x(), corner.y());
  }

  private boolean isClearOf(LatticePolygon polygon) {
    Segment rising = new Segment(left, bottom, right - left, top - bottom, false);
    Segment falling = new Segment(left, top, right - left, bottom - top, false);
    if (rising.isBeyondAlongAnAxis(polygon)) {
      return true;
    }
    for (LatticePolygon.Corner corner : polygon.corners()) {
      LatticePolygon.Edge side = corner.leaving();
      if ((side.a() * side.b() > 0 ? rising : falling).isBeyond(polygon, side.a(), side.b())) {
        return true;
      }
    }
    return halves.isEmpty()
        ? edges.stream().allMatch(edge -> edge.isClearOf(polygon))
        : halves.get(0).isClearOf(polygon) && halves.get(1).isClearOf(polygon);
  }

  /** Applies the even-odd rule to a place that is on no edge. */
  private boolean holds(long x, long y) {
    boolean inside = false;
    if (bottom <= y && y <= top && x <= right) {
      for (LatticeShape half : halves) {
        inside ^= half.holds(x, y);
      }
      for (Segment edge : edges) {
        inside ^= edge.crossesRay(x, y);
      }
    }
    return inside;
  }
}
