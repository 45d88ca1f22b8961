package org.distrep.properties.internal.evidence;

import java.util.List;
import java.util.Optional;
import org.distrep.corpus.Answer;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;

/** Points that have been checked to lie in their rectangles, and a distance that they reach. */
public record Witness(List<Point> points, Distance distance) {
  /** Checks points, whoever offers them: nothing convicts a solver unchecked. */
  public static Optional<Witness> verify(Instance instance, List<Point> points, Norm norm) {
    return Answer.of(points).fault(instance).isPresent()
        ? Optional.empty()
        : ClosestPair.of(instance, points, norm).map(pair -> new Witness(points, pair.distance()));
  }

  public boolean reaches(Distance x, boolean strictly) {
    return distance.compareTo(x) >= (strictly ? 1 : 0);
  }
}
