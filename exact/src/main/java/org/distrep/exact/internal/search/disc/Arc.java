package org.distrep.exact.internal.search.disc;

import java.util.Collection;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Norm;
import org.distrep.exact.internal.engine.Vector;
import org.distrep.exact.internal.search.frame.Frame;
import org.jspecify.annotations.Nullable;

/**
 * A cone within one quadrant, between two rays whose ends lie in the disc of the threshold. A
 * difference in the cone that is outside the disc lies beyond the chord between those ends.
 *
 * <p>Coordinates are in the unit square and turned so that the quadrant is the first: {@code along}
 * is the axis at which the quadrant begins, and {@code across} the one at which it ends.
 */
final class Arc {
  /** Pulls a ray in by more than the rounding of its length. */
  private static final double INWARD = 1 - 0x1p-49;

  /** The angle below which a chord is as close to its arc as doubles can tell. */
  private static final double NARROWEST = 0x1p-24;

  /** An angle that rounding cannot reverse. */
  private static final double DISTINCT = 0x1p-40;

  private static final double LEAST_SHARE = 0.125;

  /**
   * The end of a ray.
   *
   * @param along its first coordinate, rounded if there is an exact value
   * @param across its second coordinate, likewise
   * @param exact the point in the frame, unless the doubles are exact
   */
  record Ray(double along, double across, @Nullable Vector exact) {
    static Ray of(Vector exact, Frame frame) {
      return new Ray(frame.toUnit(exact.x()), frame.toUnit(exact.y()), exact);
    }

    static Ray towards(double along, double across, double radius) {
      double factor = radius * INWARD / Math.sqrt(along * along + across * across);
      return new Ray(along * factor, across * factor, null);
    }

    Vector inFrame(Frame frame) {
      return exact != null ? exact : new Vector(frame.fromUnit(along), frame.fromUnit(across));
    }

    boolean differsFrom(Ray other, double radius) {
      return Math.abs(cross(other.along, other.across)) > DISTINCT * radius * radius;
    }

    /** Is positive if the given direction is counterclockwise of this. */
    double cross(double otherAlong, double otherAcross) {
      return along * otherAcross - across * otherAlong;
    }
  }

  final Ray from;
  final Ray to;

  /** The chord is {@code normalAlong * along + normalAcross * across = offset}. */
  final double normalAlong;

  final double normalAcross;
  final double offset;

  Arc(Ray from, Ray to, Frame frame) {
    this.from = from;
    this.to = to;
    if (from.exact == null && to.exact == null) {
      double larger = Math.max(to.across - from.across, from.along - to.along);
      normalAlong = (to.across - from.across) / larger;
      normalAcross = (from.along - to.along) / larger;
    } else {
      // The difference of two rounded rays that are close would have few correct digits.
      Vector normal = exactNormal(frame);
      normalAlong = normal.x().doubleValue();
      normalAcross = normal.y().doubleValue();
    }
    offset = normalAlong * from.along + normalAcross * from.across;
  }

  /** Returns the chord's normal, scaled as in a certificate: its larger part is 1. */
  Vector exactNormal(Frame frame) {
    Vector chord = to.inFrame(frame).minus(from.inFrame(frame));
    BigFraction larger = chord.measure(Norm.LINF);
    return new Vector(chord.y().divide(larger), chord.x().negate().divide(larger));
  }

  /**
   * Returns the ray at which to split this cone so as to cut off a direction, or null if it is too
   * narrow. A ray that is exactly on the circle comes first: only such rays can settle a tie.
   */
  @Nullable Ray splitFor(double along, double across, double radius, Collection<Ray> exactRays) {
    Ray best = null;
    for (Ray ray : exactRays) {
      boolean nearer =
          best == null || Math.abs(ray.cross(along, across)) < Math.abs(best.cross(along, across));
      if (nearer && holdsStrictly(ray, radius)) {
        best = ray;
      }
    }
    if (best != null || from.cross(to.along, to.across) < NARROWEST * radius * radius) {
      return best;
    }
    double before = Math.max(0, from.cross(along, across));
    double after = Math.max(0, -to.cross(along, across));
    double share = before + after == 0 ? 0.5 : before / (before + after);
    share = Math.max(LEAST_SHARE, Math.min(1 - LEAST_SHARE, share));
    return Ray.towards(
        from.along + share * (to.along - from.along),
        from.across + share * (to.across - from.across),
        radius);
  }

  private boolean holdsStrictly(Ray ray, double radius) {
    double margin = DISTINCT * radius * radius;
    return from.cross(ray.along, ray.across) > margin && ray.cross(to.along, to.across) > margin;
  }
}
