package org.distrep.exact.proof;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;

/**
 * The statement that d, the point of rectangle {@code second} minus that of {@code first}, lies in
 * the closed cone from one ray counterclockwise to another.
 *
 * <p>Both rays end within the claimed bound. The ball of a norm is convex, so a d in the cone that
 * is longer than the bound lies strictly beyond the chord between the ends: {@code normal · d >
 * offset}.
 *
 * @param size the mean size of the two items, in which d is measured
 * @param from the direction of the first ray
 * @param to the direction of the second
 */
record ConeCase(
    int first, int second, Size size, Vec from, Vec to, Vec normal, BigFraction offset) {

  static ConeCase of(int first, int second, Size size, Vec start, Vec end, Distance bound) {
    Rejection.unless(start.turned().dot(end).signum() > 0, "the cone is not between 0° and 180°");
    Rejection.unless(
        isWithin(start, bound) && isWithin(end, bound), "a ray is longer than the upper bound");
    Vec normal = start.minus(end).turned().direction();
    return new ConeCase(
        first, second, size, start.direction(), end.direction(), normal, normal.dot(start));
  }

  static boolean isWithin(Vec vector, Distance bound) {
    return bound.norm().length(vector.x(), vector.y()).compareTo(bound) <= 0;
  }

  /**
   * Returns the corners of the box of all differences from a point of one box to one of another.
   */
  static List<Vec> differences(Rectangle a, Rectangle b, Size size) {
    BigFraction left = b.xmin().subtract(a.xmax());
    BigFraction right = b.xmax().subtract(a.xmin());
    BigFraction bottom = b.ymin().subtract(a.ymax());
    BigFraction top = b.ymax().subtract(a.ymin());
    Vec low = new Vec(left, bottom).in(size);
    Vec high = new Vec(right, top).in(size);
    return List.of(low, new Vec(high.x(), low.y()), high, new Vec(low.x(), high.y()));
  }

  /** Returns the normal n for which the first ray gives n · d ≥ 0. */
  Vec insideFrom() {
    return from.turned();
  }

  /** Returns the normal n for which the second ray gives n · d ≥ 0. */
  Vec insideTo() {
    return Vec.ZERO.minus(to.turned());
  }

  /** Tells whether points of the two boxes can be in this case and further apart than the bound. */
  boolean hasRoom(Rectangle firstBox, Rectangle secondBox, Distance bound) {
    List<Vec> inCone = clip(clip(differences(firstBox, secondBox, size), insideFrom()), insideTo());
    return !inCone.stream().allMatch(corner -> isWithin(corner, bound));
  }

  /** Returns the corners of the part of a convex polygon where normal · d ≥ 0. */
  private static List<Vec> clip(List<Vec> polygon, Vec normal) {
    List<BigFraction> heights = polygon.stream().map(normal::dot).toList();
    List<Vec> kept = new ArrayList<>();
    for (int k = 0; k < polygon.size(); k++) {
      int next = (k + 1) % polygon.size();
      BigFraction height = heights.get(k);
      if (height.signum() >= 0) {
        kept.add(polygon.get(k));
      }
      if (height.signum() * heights.get(next).signum() < 0) {
        BigFraction share = height.divide(height.subtract(heights.get(next)));
        kept.add(polygon.get(k).plus(polygon.get(next).minus(polygon.get(k)).times(share)));
      }
    }
    return kept;
  }
}
