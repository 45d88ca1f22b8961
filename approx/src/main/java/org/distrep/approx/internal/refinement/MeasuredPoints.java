package org.distrep.approx.internal.refinement;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;

/** Two or more points, and a distance that they have been shown exactly to reach. */
public record MeasuredPoints(List<Point> points, Distance distance) {
  public static MeasuredPoints of(Instance instance, List<Point> points, Norm norm) {
    return new MeasuredPoints(
        points, ClosestPair.of(instance, points, norm).orElseThrow().distance());
  }

  /**
   * Measures the points, if they reach a distance. An irrational one is rounded down, but not below
   * that.
   */
  public static Optional<MeasuredPoints> reaching(
      Instance instance, List<Point> points, Distance least) {
    return ClosestPair.of(instance, points, least.norm())
        .filter(closest -> closest.reaches(least))
        .map(
            closest ->
                new MeasuredPoints(points, Collections.max(List.of(least, closest.distance()))));
  }

  public boolean reaches(Distance other) {
    return distance.compareTo(other) >= 0;
  }

  boolean isRational() {
    return points.stream().allMatch(Point::isRational);
  }
}
