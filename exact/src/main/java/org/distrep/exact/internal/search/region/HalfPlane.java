package org.distrep.exact.internal.search.region;

/**
 * The places with a·x + b·y &lt; c, on the lattice of a region proof. Coordinates are at most 2^40
 * and normals at most 2^10, so the corner of two such lines is a quotient of two longs.
 */
final class HalfPlane {
  static final int COORDINATE_BITS = 40;
  private static final int LONGEST_NORMAL = 1 << 10;

  final int a;
  final int b;
  final long c;

  /** Whether a refutation rests on this. */
  boolean used;

  HalfPlane(int a, int b, long c) {
    this.a = a;
    this.b = b;
    this.c = c;
  }

  /** Returns the factor that turns a direction into the longest normal. */
  static double normalScale(double x, double y) {
    return LONGEST_NORMAL / Math.max(Math.abs(x), Math.abs(y));
  }

  /**
   * Returns a half-plane through the origin whose normal is as near to a direction as any can be:
   * the last convergent of its slope that is short enough.
   */
  static HalfPlane towards(double x, double y) {
    double longer = Math.abs(x);
    double shorter = Math.abs(y);
    long a = 1;
    long b = 0;
    long previousA = 0;
    long previousB = 1;
    while (shorter > 0 && longer < 2.0 * LONGEST_NORMAL * shorter) {
      long quotient = (long) (longer / shorter);
      long nextA = quotient * a + previousA;
      long nextB = quotient * b + previousB;
      if (Math.max(nextA, nextB) > LONGEST_NORMAL) {
        break;
      }
      double rest = longer - (double) quotient * shorter;
      longer = shorter;
      shorter = rest;
      previousA = a;
      previousB = b;
      a = nextA;
      b = nextB;
    }
    return new HalfPlane((int) (x < 0 ? -a : a), (int) (y < 0 ? -b : b), 0);
  }

  /** Returns the length of the normal. */
  double length() {
    return Math.sqrt((double) a * a + (double) b * b);
  }

  HalfPlane opposite() {
    return new HalfPlane(-a, -b, -c);
  }

  /** Returns a·x + b·y − c. For a corner of a region this is off by less than 4. */
  double excess(double x, double y) {
    return a * x + b * y - c;
  }

  /** Returns the denominator of the corner with the next edge, which is positive. */
  long turnTo(HalfPlane next) {
    return (long) a * next.b - (long) b * next.a;
  }

  long xNumerator(HalfPlane next) {
    return c * next.b - next.c * b;
  }

  long yNumerator(HalfPlane next) {
    return next.c * a - c * next.a;
  }

  /**
   * Returns the exact sign of the excess at the corner of two edges, if that excess is small. The
   * products may overflow, but then their true sum fits a long, so wrapping around does no harm.
   */
  int sideOfNearCorner(HalfPlane edge, HalfPlane next) {
    return Long.signum(
        a * edge.xNumerator(next) + b * edge.yNumerator(next) - c * edge.turnTo(next));
  }
}
