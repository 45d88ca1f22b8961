package org.distrep.exact.internal.search.region;

import org.distrep.approx.internal.scaled.Metric;

/**
 * The places that are too close to every corner of a region, and so to its point wherever that is.
 * They form a convex set. One instance is aimed at one region after another.
 */
abstract sealed class DeadZone {

  static DeadZone of(Metric metric) {
    return metric == Metric.L2 ? new Lens() : new Box(metric);
  }

  /** Becomes the zone of a region, for a pair that must be so far apart along each axis. */
  abstract void aimAt(Region region, double across, double up);

  /**
   * Returns about how far a place would have to move to be alive. It is positive just if the place
   * is dead.
   */
  abstract double depth(double x, double y);

  /** Returns what share of a step from a dead place stays a lattice unit inside the zone. */
  abstract double share(double x, double y, double dx, double dy);

  /** The zone in L2: the common part of the discs about the corners. */
  private static final class Lens extends DeadZone {
    private Region region = Region.box(0, 0, 1, 1);
    private double radius;

    @Override
    void aimAt(Region other, double across, double up) {
      region = other;
      radius = across;
    }

    @Override
    double depth(double x, double y) {
      double dx = x - region.middleX();
      double dy = y - region.middleY();
      if (dx * dx + dy * dy >= radius * radius) {
        return 0;
      }
      double farthest = region.farthestSquared(x, y);
      return farthest < radius * radius ? radius - Math.sqrt(farthest) : 0;
    }

    @Override
    double share(double fromX, double fromY, double dx, double dy) {
      double length = dx * dx + dy * dy;
      double share = 1;
      for (int k = 0; k < region.size(); k++) {
        double x = fromX - region.x(k);
        double y = fromY - region.y(k);
        double slope = x * dx + y * dy;
        double excess = x * x + y * y - (radius - 1) * (radius - 1);
        if (excess + share * (2 * slope + share * length) > 0) {
          share = excess >= 0 ? 0 : (Math.sqrt(slope * slope - length * excess) - slope) / length;
        }
      }
      return share;
    }
  }

  /** The zone in L1 and L∞: a box, on the axes that make the ball one. */
  private static final class Box extends DeadZone {
    private final Metric metric;
    private final double[] limits = new double[4];

    Box(Metric metric) {
      this.metric = metric;
    }

    @Override
    void aimAt(Region region, double across, double up) {
      for (int side = 0; side < 4; side++) {
        limits[side] =
            (side % 2 == 0 ? across : up)
                - region.support(-metric.normalX(side), -metric.normalY(side));
      }
    }

    @Override
    double depth(double x, double y) {
      double u = metric.u(x, y);
      double v = metric.v(x, y);
      return Math.min(
          Math.min(limits[0] - u, limits[2] + u), Math.min(limits[1] - v, limits[3] + v));
    }

    @Override
    double share(double x, double y, double dx, double dy) {
      double share = 1;
      for (int side = 0; side < 4; side++) {
        double room = limits[side] - 1 - metric.normalX(side) * x - metric.normalY(side) * y;
        double rate = metric.normalX(side) * dx + metric.normalY(side) * dy;
        share = rate > 0 && rate * share > room ? Math.max(0, room / rate) : share;
      }
      return share;
    }
  }
}
