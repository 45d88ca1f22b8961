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

  /** The cones must follow each other all the way round, skipping only needless quadrants. */
  static void checkPair(List<ConeCase> cones, Instance instance) {
    ConeCase last = cones.get(cones.size() - 1);
    Rejection.unless(last.first() < last.second(), "a cover is not seen from the lower number");
    Rectangle first = instance.get(last.first());
    Rectangle second = instance.get(last.second());
    boolean alike =
        instance
            .pairSize(last.first(), last.first())
            .equals(instance.pairSize(last.second(), last.second()));
    Vec reached = last.to();
    for (ConeCase cone : cones) {
      requireSamePair(last, cone);
      for (; !reached.equals(cone.from()); reached = reached.turned()) {
        Rejection.unless(reached.x().isZero() || reached.y().isZero(), GAP);
        Vec diagonal = reached.plus(reached.turned());
        Rejection.unless(
            isNeedless(first, second, alike, diagonal.x().isOne(), diagonal.y().isOne()), GAP);
      }
      reached = cone.to();
    }
  }

  private static void requireSamePair(ConeCase a, ConeCase b) {
    Rejection.unless(
        a.first() == b.first() && a.second() == b.second(), "the cases are about different pairs");
  }

  /**
   * A quadrant is needless if only its edge can be reached, which its neighbour covers. It also is
   * if two items of one size could trade places there, and stand against the left-to-right order of
   * their rectangles: trading sorts all such pairs out in finitely many moves, and changes no
   * distance.
   */
  private static boolean isNeedless(
      Rectangle a, Rectangle b, boolean alike, boolean rightward, boolean upward) {
    Range ax = new Range(a.xmin(), a.xmax());
    Range bx = new Range(b.xmin(), b.xmax());
    Range ay = new Range(a.ymin(), a.ymax());
    Range by = new Range(b.ymin(), b.ymax());
    boolean swappable =
        alike
            && (rightward ? bx.isNotAfter(ax) && !bx.equals(ax) : ax.isNotAfter(bx))
            && (upward ? by.isNotAfter(ay) : ay.isNotAfter(by));
    return swappable || isOnlyTouched(ax, bx, rightward) || isOnlyTouched(ay, by, upward);
  }

  /** Tells whether b − a never has the given sign. If it is always 0, that counts as positive. */
  private static boolean isOnlyTouched(Range a, Range b, boolean positive) {
    return positive ? b.endsBy(a) && !a.endsBy(b) : a.endsBy(b);
  }

  private record Range(BigFraction min, BigFraction max) {
    boolean isNotAfter(Range other) {
      return min.compareTo(other.min) <= 0 && max.compareTo(other.max) <= 0;
    }

    boolean endsBy(Range other) {
      return max.compareTo(other.min) <= 0;
    }
  }
}
