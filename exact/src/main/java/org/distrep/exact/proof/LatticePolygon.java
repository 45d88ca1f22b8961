package org.distrep.exact.proof;

import java.util.ArrayList;
import java.util.List;

/**
 * An open convex polygon that is not empty, in exact 64-bit integers. Coordinates are at most 2^40,
 * normals at most 2^10 and offsets at most 2^51, so that no product here overflows.
 *
 * @param corners counterclockwise
 */
record LatticePolygon(List<Corner> corners) {
  static final long SIDE = 1L << 40;
  static final long MAX_NORMAL = 1L << 10;
  static final long MAX_OFFSET = 1L << 51;

  /** The places with a·x + b·y &lt; c. */
  record Edge(long a, long b, long c) {
    Edge opposite() {
      return new Edge(-a, -b, -c);
    }
  }

  /** The place (x + restX/divisor, y + restY/divisor), with both fractions in [0, 1). */
  record Corner(long x, long y, long restX, long restY, long divisor, Edge leaving) {
    static Corner of(Edge arriving, Edge leaving) {
      long divisor = arriving.a * leaving.b - arriving.b * leaving.a;
      long scaledX = arriving.c * leaving.b - leaving.c * arriving.b;
      long scaledY = leaving.c * arriving.a - arriving.c * leaving.a;
      long x = scaledX / divisor;
      long y = scaledY / divisor;
      return new Corner(x, y, scaledX - x * divisor, scaledY - y * divisor, divisor, leaving);
    }

    /** Is negative inside an edge's half-plane, zero on its line and positive outside. */
    long side(Edge edge) {
      long whole = edge.a * x + edge.b * y - edge.c;
      return Math.abs(whole) > 2 * MAX_NORMAL
          ? whole
          : whole * divisor + edge.a * restX + edge.b * restY;
    }
  }

  static LatticePolygon box(long left, long bottom, long right, long top) {
    Edge south = new Edge(0, -1, -bottom);
    Edge east = new Edge(1, 0, right);
    Edge north = new Edge(0, 1, top);
    Edge west = new Edge(-1, 0, -left);
    return new LatticePolygon(
        List.of(
            Corner.of(west, south),
            Corner.of(south, east),
            Corner.of(east, north),
            Corner.of(north, west)));
  }

  /**
   * Returns the part inside a half-plane, whose line must leave some of the polygon on each side.
   */
  LatticePolygon clip(Edge edge) {
    List<Corner> kept = new ArrayList<>(corners.size() + 1);
    boolean anyOutside = false;
    Corner last = corners.get(corners.size() - 1);
    boolean lastInside = last.side(edge) < 0;
    for (Corner corner : corners) {
      long side = corner.side(edge);
      if (lastInside != (side < 0)) {
        kept.add(lastInside ? Corner.of(last.leaving, edge) : Corner.of(edge, last.leaving));
      }
      if (side < 0) {
        kept.add(corner);
      }
      anyOutside |= side > 0;
      last = corner;
      lastInside = side < 0;
    }
    Rejection.unless(anyOutside && !kept.isEmpty(), "the line does not cross the region");
    return new LatticePolygon(kept);
  }

  /** Returns a value that a·x + b·y does not exceed, for a normal of up to 2^18. */
  long support(long a, long b) {
    long most = Long.MIN_VALUE;
    for (Corner corner : corners) {
      most = Math.max(most, a * corner.x + b * corner.y);
    }
    return most + Math.max(0, a) + Math.max(0, b);
  }

  /** Tells whether every corner is near every corner of another polygon, after rounding outward. */
  boolean isNear(LatticePolygon other, LatticeBound bound) {
    for (Corner mine : corners) {
      for (Corner theirs : other.corners) {
        if (!bound.isShort(Math.abs(mine.x - theirs.x) + 1, Math.abs(mine.y - theirs.y) + 1)) {
          return false;
        }
      }
    }
    return true;
  }
}
