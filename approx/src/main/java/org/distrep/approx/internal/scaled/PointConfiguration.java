package org.distrep.approx.internal.scaled;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A movable point in each rectangle of a scaled instance. */
public final class PointConfiguration {
  /** The places at one time, and a distance that they all keep. */
  public static final class Snapshot {
    private final double[] xs;
    private final double[] ys;
    private final double distance;

    private Snapshot(double[] xs, double[] ys, double distance) {
      this.xs = xs.clone();
      this.ys = ys.clone();
      this.distance = distance;
    }

    public double distance() {
      return distance;
    }

    public double x(int point) {
      return xs[point];
    }

    public double y(int point) {
      return ys[point];
    }
  }

  /** Cells this many times as wide as the least distance hold too many points. */
  private static final int MOST_OVERSIGHT = 4;

  private final ScaledInstance scaled;
  private final double[] xs;
  private final double[] ys;
  private final PointGrid grid;

  /** Takes a place for each point, at which it may lie. */
  public PointConfiguration(ScaledInstance scaled, IntToDoubleFunction x, IntToDoubleFunction y) {
    this.scaled = scaled;
    xs = new double[scaled.size()];
    ys = new double[scaled.size()];
    Arrays.setAll(xs, x);
    Arrays.setAll(ys, y);
    grid = new PointGrid(xs, ys, scaled.spacing(), 1);
  }

  public ScaledInstance scaled() {
    return scaled;
  }

  public PointGrid grid() {
    return grid;
  }

  public double x(int point) {
    return xs[point];
  }

  public double y(int point) {
    return ys[point];
  }

  /** Returns the distance of a point, if it were at a place, from another. */
  public double distance(int point, double x, double y, int other) {
    return scaled.spacing().distance(point, other, x - xs[other], y - ys[other]);
  }

  public double distance(int point, int other) {
    return distance(point, xs[point], ys[point], other);
  }

  /** Moves a point as near to a place as it may lie. */
  public void move(int point, double x, double y) {
    grid.move(point, scaled.nearestX(point, x, y), scaled.nearestY(point, x, y));
  }

  /** Records the places and their least distance, or the reach if that is less. */
  public Snapshot snapshot(double reach) {
    double least = reach;
    double seen = reach;
    grid.setReach(seen);
    for (int point = 0; point < xs.length && least > 0; point++) {
      if (least < seen / MOST_OVERSIGHT) {
        seen = least;
        grid.setReach(seen);
      }
      for (int i = grid.findNear(point, xs[point], ys[point]) - 1; i >= 0; i--) {
        if (grid.found(i) < point) {
          least = Math.min(least, distance(point, grid.found(i)));
        }
      }
    }
    return new Snapshot(xs, ys, least);
  }

  public void restore(Snapshot snapshot) {
    for (int point = 0; point < xs.length; point++) {
      grid.move(point, snapshot.xs[point], snapshot.ys[point]);
    }
  }

  public boolean hasMoved(int point, Snapshot since) {
    return xs[point] != since.xs[point] || ys[point] != since.ys[point];
  }

  /** Returns the square of the straight distance from a point's centre to a place. */
  public double offCentre(int point, double x, double y) {
    double dx = x - scaled.across().centre(point);
    double dy = y - scaled.up().centre(point);
    return dx * dx + dy * dy;
  }

  public double offCentre(int point) {
    return offCentre(point, xs[point], ys[point]);
  }

  /** Tells whether a point, if it were at a place, would keep a distance from all others. */
  public boolean isFree(int point, double x, double y, double distance) {
    for (int i = grid.findWithin(point, x, y, 0, distance) - 1; i >= 0; i--) {
      if (grid.found(i) != point && distance(point, x, y, grid.found(i)) < distance) {
        return false;
      }
    }
    return true;
  }
}
