package org.distrep.approx.internal.refinement;

import java.util.ArrayList;
import java.util.List;
import org.distrep.approx.internal.scaled.PointConfiguration;
import org.distrep.approx.internal.scaled.Scaling;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Point;

/**
 * Puts every point on its rectangle's centre that can stand there, decided exactly. Doubles settle
 * only what lies beyond their bound of error.
 */
final class CentreSweep {
  private final Instance instance;
  private final List<Point> points;
  private final PointConfiguration places;
  private final Distance distance;
  private final double length;
  private final Scaling scaling;

  private CentreSweep(Instance instance, List<Point> points, Scaling scaling, Distance distance) {
    this.instance = instance;
    this.points = new ArrayList<>(points);
    places = scaling.places(points);
    this.scaling = scaling;
    this.distance = distance;
    length = scaling.length(distance);
    places.grid().setReach(length / 2);
  }

  /** Takes points that are the distance apart, and keeps them so. */
  static List<Point> run(
      Instance instance, List<Point> points, Scaling scaling, Distance distance) {
    CentreSweep sweep = new CentreSweep(instance, points, scaling, distance);
    // A point that moves may free another's centre.
    boolean moved = true;
    while (moved) {
      moved = false;
      for (int r = 0; r < points.size(); r++) {
        moved |= sweep.centre(r);
      }
    }
    return List.copyOf(sweep.points);
  }

  private boolean centre(int r) {
    double x = places.scaled().across().centre(r);
    double y = places.scaled().up().centre(r);
    if (!scaling.hasCuts() && !places.isFree(r, x, y, length - Scaling.MOST_ERROR)) {
      return false;
    }
    Point centre = scaling.home(r);
    if (centre.equals(points.get(r)) || !instance.admits(r, centre)) {
      return false;
    }
    for (int i = places.grid().findWithin(r, x, y, 0, length + Scaling.MOST_ERROR) - 1;
        i >= 0;
        i--) {
      int other = places.grid().found(i);
      if (other != r
          && !ClosestPair.of(
                  instance.subset(List.of(r, other)),
                  List.of(centre, points.get(other)),
                  distance.norm())
              .orElseThrow()
              .reaches(distance)) {
        return false;
      }
    }
    points.set(r, centre);
    places.move(r, x, y);
    return true;
  }
}
