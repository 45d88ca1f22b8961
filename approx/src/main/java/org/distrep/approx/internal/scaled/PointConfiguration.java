package org.distrep.approx.internal.scaled;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.distrep.corpus.Point;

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
  }

  private final ScaledInstance scaled;
  private final double[] xs;
  private final double[] ys;
  private final PointGrid grid;

  public PointConfiguration(ScaledInstance scaled, List<Point> points) {
    this.scaled = scaled;
    xs = new double[points.size()];
    ys = new double[points.size()];
    Arrays.setAll(xs, r -> scaled.across().place(r, points.get(r).x()));
    Arrays.setAll(ys, r -> scaled.up().place(r, points.get(r).y()));
    grid = new PointGrid(xs, ys, 1);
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

  /** Returns how far a point is from a place. */
  public double distance(int point, double x, double y) {
    return scaled.metric().length(x - xs[point], y - ys[point]);
  }

  /** Moves a point as near to a place as its rectangle allows. */
  public void move(int point, double x, double y) {
    grid.move(point, scaled.across().clamp(point, x), scaled.up().clamp(point, y));
  }

  /** Records the places and their least distance, or the reach if that is less. */
  public Snapshot snapshot(double reach) {
    grid.setReach(reach);
    double least = reach;
    for (int point = 0; point < xs.length; point++) {
      for (int i = grid.findNear(xs[point], ys[point]) - 1; i >= 0; i--) {
        if (grid.found(i) < point) {
          least = Math.min(least, distance(grid.found(i), xs[point], ys[point]));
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

  /** Returns a place as an exact point in its rectangle. An edge or a centre is taken exactly. */
  public Point point(int r) {
    return Point.of(scaled.across().coordinate(r, xs[r]), scaled.up().coordinate(r, ys[r]));
  }

  public List<Point> points() {
    return IntStream.range(0, xs.length).mapToObj(this::point).toList();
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

  /** Tells whether all points but one are at least a distance from a place. */
  public boolean isFree(double x, double y, double distance, int except) {
    for (int i = grid.findWithin(x, y, distance) - 1; i >= 0; i--) {
      if (grid.found(i) != except && distance(grid.found(i), x, y) < distance) {
        return false;
      }
    }
    return true;
  }
}
