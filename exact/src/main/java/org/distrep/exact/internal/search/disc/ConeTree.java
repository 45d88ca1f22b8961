package org.distrep.exact.internal.search.disc;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Surd;
import org.distrep.exact.internal.engine.Vector;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;
import org.distrep.exact.internal.search.learning.Trail;
import org.jspecify.annotations.Nullable;

/**
 * The cones of a search in L2: four quadrants for each pair, and the parts they were split into.
 */
final class ConeTree {
  private final Frame frame;
  private final Pairs pairs;
  private final Trail trail;
  private final List<Cone> cones = new ArrayList<>();
  private final List<Arc.Ray> exactRays = new ArrayList<>();
  private final double radius;

  /** Takes the squared threshold in the frame, and a length a little below it. */
  ConeTree(
      Frame frame, Pairs pairs, Trail trail, BigFraction measure, double radius, TieRays rays) {
    this.frame = frame;
    this.pairs = pairs;
    this.trail = trail;
    this.radius = radius;
    Surd length = rays.axis().map(Surd::of).orElseGet(() -> Surd.sqrt(measure));
    prefer(rays.differences());
    Arc quadrant =
        length.isRational()
            ? new Arc(
                Arc.Ray.of(new Vector(length.toFraction(), BigFraction.ZERO), frame),
                Arc.Ray.of(new Vector(BigFraction.ZERO, length.toFraction()), frame),
                frame)
            : new Arc(Arc.Ray.towards(1, 0, radius), Arc.Ray.towards(0, 1, radius), frame);
    for (int aCase = 0; aCase < 4 * pairs.count; aCase++) {
      cones.add(new Cone(aCase, pairs, aCase / 4, aCase % 4, quadrant));
    }
  }

  Cone get(int aCase) {
    return cones.get(aCase);
  }

  /**
   * Prefers to split at differences that are exactly on the circle, and at their mirror images.
   * Tells whether any of them is new.
   */
  boolean prefer(List<Vector> differences) {
    int before = exactRays.size();
    for (Vector difference : differences) {
      BigFraction x = difference.x().abs();
      BigFraction y = difference.y().abs();
      for (Arc.Ray ray :
          List.of(Arc.Ray.of(new Vector(x, y), frame), Arc.Ray.of(new Vector(y, x), frame))) {
        if (exactRays.stream().allMatch(other -> other.differsFrom(ray, radius))) {
          exactRays.add(ray);
        }
      }
    }
    return exactRays.size() > before;
  }

  /** Follows the parts that hold, from a cone that holds to the narrowest. */
  Cone narrowest(Cone start) {
    Cone cone = start;
    for (Cone part = heldPart(cone); part != null; part = heldPart(cone)) {
      cone = part;
    }
    return cone;
  }

  @Nullable Cone heldPart(Cone cone) {
    for (Cone part : cone.parts) {
      if (trail.holds(part.number)) {
        return part;
      }
    }
    return null;
  }

  /** Splits a cone to cut off the direction of the given points, and tells whether it could. */
  boolean split(Cone cone, double[] points) {
    Arc.Ray ray = cone.arc.splitFor(cone.along(points), cone.across(points), radius, exactRays);
    if (ray != null) {
      cone.parts = List.of(part(cone, cone.arc.from, ray), part(cone, ray, cone.arc.to));
    }
    return ray != null;
  }

  private Cone part(Cone whole, Arc.Ray from, Arc.Ray to) {
    Cone part =
        new Cone(trail.newCase(), pairs, whole.pair, whole.quadrant, new Arc(from, to, frame));
    cones.add(part);
    return part;
  }
}
