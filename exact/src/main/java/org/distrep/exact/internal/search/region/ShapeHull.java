package org.distrep.exact.internal.search.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.distrep.approx.internal.scaled.Outline;

/**
 * The part of a shape that lies in a region, as discs whose convex hull holds it with a margin.
 * Runs of edges that are small beside the region stand as one chord, so detail costs next to
 * nothing. One instance is used for one region after another.
 */
final class ShapeHull {
  /** Edges are lumped if they stray from their chord by less than this share of the perimeter. */
  private static final double DETAIL = 0.002;

  private Region region = Region.box(0, 0, 1, 1);
  // The x, the y and the radius of each disc.
  private double[] discs = new double[96];
  private int length;
  private int cornersInside;
  private boolean meetsEdge;
  private final List<HalfPlane> supports = new ArrayList<>();
  private long work;

  /** Takes the part in a region of a shape in the unit square, and tells whether there is any. */
  boolean gather(Outline shape, Region within) {
    region = within;
    length = 0;
    cornersInside = 0;
    visit(shape);
    meetsEdge = length > 0;
    for (int k = 0; k < region.size(); k++) {
      if ((cornersInside >> k & 1) != 0) {
        add(region.x(k), region.y(k), ActiveRegions.MARGIN);
      }
    }
    return length > 0;
  }

  /** Tells whether the region lies wholly in the shape, so that no part of it needs a trim. */
  boolean coversRegion() {
    return !meetsEdge;
  }

  /** Returns the corners visited since the last call. */
  long takeWork() {
    long taken = work;
    work = 0;
    return taken;
  }

  private void visit(Outline node) {
    double radius = node.radius * ActiveRegions.SIDE;
    int before = length;
    boolean meets = addChord(node, radius + ActiveRegions.MARGIN);
    if (meets && radius > DETAIL * region.perimeter) {
      length = before;
      visit(node.parts().get(0));
      visit(node.parts().get(1));
      return;
    }
    // The chord misleads only about a corner within its radius, which the hull then holds anyway.
    for (int k = 0; k < region.size(); k++) {
      cornersInside ^=
          node.crossesRay(region.x(k) / ActiveRegions.SIDE, region.y(k) / ActiveRegions.SIDE)
              ? 1 << k
              : 0;
    }
    work += region.size();
  }

  /**
   * Adds the ends of the part of a chord that may be within a reach of the region, if there is one.
   */
  private boolean addChord(Outline node, double reach) {
    double x = node.fromX * ActiveRegions.SIDE;
    double y = node.fromY * ActiveRegions.SIDE;
    double dx = node.toX * ActiveRegions.SIDE - x;
    double dy = node.toY * ActiveRegions.SIDE - y;
    double[] range = {0, 1};
    boolean meets =
        clip(range, x - region.right - reach, dx)
            && clip(range, region.left - x - reach, -dx)
            && clip(range, y - region.top - reach, dy)
            && clip(range, region.bottom - y - reach, -dy);
    for (int k = 0; meets && k < region.size(); k++) {
      HalfPlane edge = region.edges[k];
      meets = clip(range, edge.excess(x, y) - reach * edge.length(), edge.a * dx + edge.b * dy);
      work++;
    }
    if (meets) {
      add(x + range[0] * dx, y + range[0] * dy, reach);
      add(x + range[1] * dx, y + range[1] * dy, reach);
    }
    return meets;
  }

  /**
   * Keeps the shares at which excess + share · rate is not positive, and tells whether any are
   * left.
   */
  private static boolean clip(double[] range, double excess, double rate) {
    if (excess + range[0] * rate > 0) {
      if (excess + range[1] * rate > 0) {
        return false;
      }
      range[0] = -excess / rate;
    } else if (excess + range[1] * rate > 0) {
      range[1] = -excess / rate;
    }
    return true;
  }

  private void add(double x, double y, double radius) {
    if (length == discs.length) {
      discs = Arrays.copyOf(discs, 2 * length);
    }
    discs[length++] = x;
    discs[length++] = y;
    discs[length++] = radius;
  }

  /**
   * Returns half-planes that hold the hull, and follow it to within about a tolerance. There are
   * none if every corner of the region is in the shape.
   */
  List<HalfPlane> supports(double tolerance) {
    supports.clear();
    if (cornersInside == region.all()) {
      return supports;
    }
    int east = farthest(1, 0);
    int north = farthest(0, 1);
    int west = farthest(-1, 0);
    int south = farthest(0, -1);
    follow(east, north, tolerance);
    follow(north, west, tolerance);
    follow(west, south, tolerance);
    follow(south, east, tolerance);
    support(1, 0);
    support(0, 1);
    support(-1, 0);
    support(0, -1);
    return supports;
  }

  /** Quickhull, counterclockwise from one disc to another. */
  private void follow(int from, int to, double tolerance) {
    double x = discs[to + 1] - discs[from + 1];
    double y = discs[from] - discs[to];
    double side = Math.sqrt(x * x + y * y);
    if (side <= tolerance) {
      return;
    }
    int apex = farthest(x, y);
    if (x * (discs[apex] - discs[from]) + y * (discs[apex + 1] - discs[from + 1])
        > tolerance * side) {
      follow(from, apex, tolerance);
      follow(apex, to, tolerance);
    } else {
      HalfPlane normal = HalfPlane.towards(x, y);
      support(normal.a, normal.b);
    }
  }

  private int farthest(double x, double y) {
    int best = 0;
    double most = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < length; k += 3) {
      double product = x * discs[k] + y * discs[k + 1];
      best = product > most ? k : best;
      most = product > most ? product : most;
    }
    work += length / 6;
    return best;
  }

  private void support(int a, int b) {
    double scale = Math.sqrt((double) a * a + (double) b * b);
    double most = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < length; k += 3) {
      double product = a * discs[k] + b * discs[k + 1] + scale * discs[k + 2];
      most = product > most ? product : most;
    }
    work += length / 6;
    supports.add(new HalfPlane(a, b, (long) Math.ceil(most)));
  }
}
