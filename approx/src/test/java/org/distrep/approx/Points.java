package org.distrep.approx;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Point;

/** Assertions about answers. */
final class Points {
  private Points() {}

  static void assertValid(Instance instance, List<Point> points, Distance distance) {
    assertThat(points).hasSize(instance.size());
    for (int r = 0; r < points.size(); r++) {
      assertThat(instance.get(r).contains(points.get(r))).as("point %d is inside", r).isTrue();
    }
    assertThat(ClosestPair.of(points, distance.norm()).stream())
        .allMatch(closest -> closest.reaches(distance), "reaches " + distance);
  }
}
