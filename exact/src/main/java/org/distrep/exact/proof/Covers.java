package org.distrep.exact.proof;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rectangle;

/** Checks that the cases of a split leave no direction out. */
final class Covers {
  private static final String GAP = "the cones leave a gap";

  private Covers() {}

  /** The parts must follow each other from the first ray of the whole to its second. */
  static void checkSplit(ConeCase whole, List<ConeCase> parts) {
    Vec reached = whole.from();
    for (ConeCase part : parts) {
      requireSamePair(whole, part);
      Rejection.unless(part.from().equals(reached), GAP);
      reached = part.to();
    }
    Rejection.unless(reached.equals(whole.to()), GAP);
  }

  /** The cones must follow each other all the way round, skipping only swappable quadrants. */
  static void checkPair(List<ConeCase> cones, Instance instance) {
    ConeCase last = cones.get(cones.size() - 1);
    Vec reached = last.to();
    for (ConeCase cone : cones) {
      requireSamePair(last, cone);
      for (; !reached.equals(cone.from()); reached = reached.turned()) {
        Rejection.unless(isSwappable(cone, reached, instance), GAP);
      }
      reached = cone.to();
    }
  }

  private static void requireSamePair(ConeCase a, ConeCase b) {
    Rejection.unless(
        a.first() == b.first() && a.second() == b.second(), "the cases are about different pairs");
  }

  /**
   * Tells whether a ray begins a quadrant in which the two points could trade places, and stand
   * against the left-to-right order of their rectangles. Trading sorts such pairs out in finitely
   * many moves and changes no distance, so the points can be supposed to have none.
   */
  private static boolean isSwappable(ConeCase pair, Vec ray, Instance instance) {
    if (!ray.x().isZero() && !ray.y().isZero()) {
      return false;
    }
    Vec diagonal = ray.plus(ray.turned());
    boolean rightward = diagonal.x().equals(BigFraction.ONE);
    boolean upward = diagonal.y().equals(BigFraction.ONE);
    int leftIndex = rightward ? pair.first() : pair.second();
    int rightIndex = rightward ? pair.second() : pair.first();
    Rectangle left = instance.get(leftIndex);
    Rectangle right = instance.get(rightIndex);
    Rectangle bottom = instance.get(upward ? pair.first() : pair.second());
    Rectangle top = instance.get(upward ? pair.second() : pair.first());
    boolean sameInX = left.xmin().equals(right.xmin()) && left.xmax().equals(right.xmax());
    return (!sameInX || Integer.signum(leftIndex - rightIndex) == 1)
        && right.xmin().compareTo(left.xmin()) <= 0
        && right.xmax().compareTo(left.xmax()) <= 0
        && top.ymin().compareTo(bottom.ymin()) <= 0
        && top.ymax().compareTo(bottom.ymax()) <= 0;
  }
}
