package org.distrep.approx;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.distrep.corpus.Point;

/** A movable point in each rectangle of a sketch. */
final class Arrangement {
  /** The places at one time, and a distance that they all keep. */
  static final class Snapshot {
    private final double[] xs;
    private final double[] ys;
    private final double distance;

    private Snapshot(double[] xs, double[] ys, double distance) {
      this.xs = xs.clone();
      this.ys = ys.clone();
      this.distance = distance;
    }

    double distance() {
      return distance;
    }
  }

  private final Sketch sketch;
  private final double[] xs;
  private final double[] ys;
  private final PointGrid grid;

  Arrangement(Sketch sketch, List<Point> points) {
    this.sketch = sketch;
    xs = new double[points.size()];
    ys = new double[points.size()];
    Arrays.setAll(xs, r -> sketch.across().place(r, points.get(r).x()));
    Arrays.setAll(ys, r -> sketch.up().place(r, points.get(r).y()));
    grid = new PointGrid(xs, ys, 1);
  }

  Sketch sketch() {
    return sketch;
  }

  PointGrid grid() {
    return grid;
  }

  double x(int point) {
    return xs[point];
  }

  double y(int point) {
    return ys[point];
  }

  /** Returns how far a point is from a place. */
  double distance(int point, double x, double y) {
    return sketch.rules().length(x - xs[point], y - ys[point]);
  }

  /** Moves a point as near to a place as its rectangle allows. */
  void move(int point, double x, double y) {
    grid.move(point, sketch.across().clamp(point, x), sketch.up().clamp(point, y));
  }

  void roundTo(double unit) {
    for (int r = 0; r < xs.length; r++) {
      move(r, sketch.across().round(r, xs[r], unit), sketch.up().round(r, ys[r], unit));
    }
  }

  /** Records the places and their least distance, or the reach if that is less. */
  Snapshot snapshot(double reach) {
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

  void restore(Snapshot snapshot) {
    for (int point = 0; point < xs.length; point++) {
      grid.move(point, snapshot.xs[point], snapshot.ys[point]);
    }
  }

  /** Returns the places as exact points, each in its rectangle. */
  List<Point> points() {
    return IntStream.range(0, xs.length)
        .mapToObj(
            r -> Point.of(sketch.across().coordinate(r, xs[r]), sketch.up().coordinate(r, ys[r])))
        .toList();
  }
}
