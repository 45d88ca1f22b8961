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

  public void roundTo(double unit) {
    for (int r = 0; r < xs.length; r++) {
      move(r, scaled.across().round(r, xs[r], unit), scaled.up().round(r, ys[r], unit));
    }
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

  /** Returns the places as exact points, each in its rectangle. */
  public List<Point> points() {
    return IntStream.range(0, xs.length)
        .mapToObj(
            r -> Point.of(scaled.across().coordinate(r, xs[r]), scaled.up().coordinate(r, ys[r])))
        .toList();
  }
}
