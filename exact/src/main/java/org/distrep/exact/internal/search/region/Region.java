package org.distrep.exact.internal.search.region;

import java.util.stream.LongStream;

/**
 * An open convex polygon that is not empty. Its edges are exact. Each corner is worked out afresh
 * from its two edges, to within 2^-11 of a lattice unit, so errors never add up.
 */
final class Region {
  /** A set of corners is the bits of an int. */
  static final int MOST_CORNERS = 31;

  private static final int DOUBTFUL_EXCESS = 4;

  /** Counterclockwise. Edge k leads from corner k to the next. */
  final HalfPlane[] edges;

  /** The x and the y of each corner. */
  final double[] corners;

  final double left;
  final double right;
  final double bottom;
  final double top;
  final double perimeter;

  /** Whether this is known to lie wholly in its point's shape. */
  boolean inShape;

  private Region(HalfPlane[] edges, double[] corners) {
    this.edges = edges;
    this.corners = corners;
    double lastX = corners[corners.length - 2];
    double lastY = corners[corners.length - 1];
    double minX = lastX;
    double maxX = lastX;
    double minY = lastY;
    double maxY = lastY;
    double length = 0;
    for (int k = 0; k < corners.length; k += 2) {
      double x = corners[k];
      double y = corners[k + 1];
      minX = Math.min(minX, x);
      maxX = Math.max(maxX, x);
      minY = Math.min(minY, y);
      maxY = Math.max(maxY, y);
      length += Math.sqrt((x - lastX) * (x - lastX) + (y - lastY) * (y - lastY));
      lastX = x;
      lastY = y;
    }
    left = minX;
    right = maxX;
    bottom = minY;
    top = maxY;
    perimeter = length;
  }

  static Region box(long left, long bottom, long right, long top) {
    return new Region(
        new HalfPlane[] {
          new HalfPlane(0, -1, -bottom),
          new HalfPlane(1, 0, right),
          new HalfPlane(0, 1, top),
          new HalfPlane(-1, 0, -left)
        },
        LongStream.of(left, bottom, right, bottom, right, top, left, top)
            .asDoubleStream()
            .toArray());
  }

  int size() {
    return edges.length;
  }

  double x(int corner) {
    return corners[2 * corner];
  }

  double y(int corner) {
    return corners[2 * corner + 1];
  }

  int next(int corner) {
    return corner + 1 == edges.length ? 0 : corner + 1;
  }

  int previous(int corner) {
    return (corner == 0 ? edges.length : corner) - 1;
  }

  /** Returns the set of all corners. */
  int all() {
    return (1 << edges.length) - 1;
  }

  /** Returns those of a set of corners that begin a run: the one before is not in the set. */
  int runStarts(int set) {
    return set & ~(set << 1 | set >>> (edges.length - 1));
  }

  /**
   * Returns the corners outside a half-plane or on its line, or none if none is strictly outside.
   */
  int cornersBeyond(HalfPlane plane) {
    int beyond = 0;
    boolean strictly = false;
    for (int k = 0; k < edges.length; k++) {
      double excess = plane.excess(x(k), y(k));
      if (Math.abs(excess) <= DOUBTFUL_EXCESS) {
        excess = plane.sideOfNearCorner(edges[previous(k)], edges[k]);
      }
      beyond |= excess >= 0 ? 1 << k : 0;
      strictly |= excess > 0;
    }
    return strictly ? beyond : 0;
  }

  /**
   * Returns the part within a half-plane, given {@link #cornersBeyond} it, which are some but not
   * all. Its first two corners are the new ones.
   */
  Region clip(HalfPlane plane, int beyond) {
    int kept = edges.length - Integer.bitCount(beyond);
    HalfPlane[] newEdges = new HalfPlane[kept + 2];
    double[] newCorners = new double[2 * newEdges.length];
    int corner = Integer.numberOfTrailingZeros(runStarts(all() & ~beyond));
    newEdges[0] = plane;
    newEdges[1] = edges[previous(corner)];
    for (int k = 2; k < newEdges.length; k++, corner = next(corner)) {
      newEdges[k] = edges[corner];
      newCorners[2 * k] = x(corner);
      newCorners[2 * k + 1] = y(corner);
    }
    meet(newEdges[kept + 1], plane, newCorners, 0);
    meet(plane, newEdges[1], newCorners, 2);
    Region part = new Region(newEdges, newCorners);
    part.inShape = inShape;
    return part;
  }

  private static void meet(HalfPlane edge, HalfPlane next, double[] corners, int index) {
    double denominator = (double) edge.turnTo(next);
    corners[index] = (double) edge.xNumerator(next) / denominator;
    corners[index + 1] = (double) edge.yNumerator(next) / denominator;
  }

  /** Returns the greatest squared distance from a place to the region. */
  double farthestSquared(double x, double y) {
    double farthest = 0;
    for (int k = 0; k < corners.length; k += 2) {
      double dx = corners[k] - x;
      double dy = corners[k + 1] - y;
      double squared = dx * dx + dy * dy;
      farthest = squared > farthest ? squared : farthest;
    }
    return farthest;
  }

  /** Returns the greatest product of a vector with a place in the region. */
  double support(double x, double y) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < corners.length; k += 2) {
      greatest = Math.max(greatest, x * corners[k] + y * corners[k + 1]);
    }
    return greatest;
  }

  /** Returns the x of a place inside. */
  double middleX() {
    return (left + right) / 2;
  }

  double middleY() {
    return (bottom + top) / 2;
  }

  /** Returns a half-plane whose line crosses the longest diagonal and passes the centroid. */
  HalfPlane half() {
    double dx = 0;
    double dy = 0;
    for (int k = 1; k < size(); k++) {
      for (int l = 0; l < k; l++) {
        double x = x(k) - x(l);
        double y = y(k) - y(l);
        if (x * x + y * y > dx * dx + dy * dy) {
          dx = x;
          dy = y;
        }
      }
    }

    double scale = HalfPlane.normalScale(dx, dy);
    int a = (int) Math.rint(dx * scale);
    int b = (int) Math.rint(dy * scale);
    double low = -support(-a, -b);
    double high = support(a, b);
    // A sliver's centroid is at the mercy of rounding, but a true one lies in the middle third.
    double third = (high - low) / 3;
    return new HalfPlane(
        a, b, (long) Math.max(low + third, Math.min(high - third, centroid(a, b))));
  }

  private double centroid(int a, int b) {
    double area = 0;
    double moment = 0;
    for (int k = 2; k < size(); k++) {
      double x1 = x(k - 1) - x(0);
      double y1 = y(k - 1) - y(0);
      double x2 = x(k) - x(0);
      double y2 = y(k) - y(0);
      area += x1 * y2 - y1 * x2;
      moment += (x1 * y2 - y1 * x2) * (a * (x1 + x2) + b * (y1 + y2)) / 3;
    }
    return a * x(0) + b * y(0) + (area > 0 ? moment / area : 0);
  }

  /** Notes that a refutation rests on the whole outline. */
  void markUsed() {
    for (HalfPlane edge : edges) {
      edge.used = true;
    }
  }

  /** Notes that a refutation rests on the edges that meet at some corners. */
  void markUsedAround(int set) {
    for (int rest = set; rest != 0; rest &= rest - 1) {
      int corner = Integer.numberOfTrailingZeros(rest);
      edges[corner].used = true;
      edges[previous(corner)].used = true;
    }
  }
}
