package org.distrep.corpus;

import java.util.List;
import java.util.Optional;

/**
 * Points offered for an instance, one for each rectangle in order, and what is said of them.
 *
 * @param points the points
 * @param norm the norm that they were chosen for, if it is stated
 * @param claimed a distance that they are said to reach, if one is stated
 */
public record Answer(List<Point> points, Optional<Norm> norm, Optional<Distance> claimed) {
  /** Copies the list. */
  public Answer {
    points = List.copyOf(points);
  }

  /** Returns points of which nothing is said. */
  public static Answer of(List<Point> points) {
    return new Answer(points, Optional.empty(), Optional.empty());
  }

  /** Returns points that are said to reach a distance. */
  public static Answer reaching(Distance claimed, List<Point> points) {
    return new Answer(points, Optional.of(claimed.norm()), Optional.of(claimed));
  }

  /** Decides exactly whether this answer is valid, and returns the reason if it is not. */
  public Optional<String> fault(Instance instance) {
    if (points.size() != instance.size()) {
      return Optional.of(
          points.size()
              + " points for "
              + instance.size()
              + (instance.hasShapes() ? " shapes" : " rectangles"));
    }
    for (int i = 0; i < points.size(); i++) {
      if (!instance.admits(i, points.get(i))) {
        return Optional.of(
            "the point "
                + points.get(i)
                + " lies outside "
                + (instance.hasShapes()
                    ? "shape " + instance.label(i)
                    : "rectangle " + instance.label(i) + " " + instance.get(i)));
      }
    }
    return claimed.flatMap(
        distance ->
            ClosestPair.of(instance, points, distance.norm())
                .filter(pair -> !pair.reaches(distance))
                .map(
                    pair ->
                        "the points of %s and %s are %s apart, less than the stated %s"
                            .formatted(
                                instance.label(pair.first()),
                                instance.label(pair.second()),
                                pair.distance(),
                                distance)));
  }
}
