package org.distrep.corpus;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A closed segment of a shape, which may be a single point.
 *
 * @param ofRing whether it counts for the even-odd rule
 */
record Edge(Point from, Point to, boolean ofRing) {
  /** Tells whether a point lies on the edge's line, or left of it, as 0 and 1. Right is −1. */
  int side(Point point) {
    return Integer.signum(
        point
            .y()
            .add(y().negate())
            .multiply(dx())
            .compareTo(point.x().add(x().negate()).multiply(dy())));
  }

  Rectangle bounds() {
    return Rectangle.spanning(x(), y(), to.x().toFraction(), to.y().toFraction());
  }

  /** Returns the point a share of the way along. */
  Point at(BigFraction share) {
    return Point.of(x().add(dx().multiply(share)), y().add(dy().multiply(share)));
  }

  /** Returns the distance from a rational point to the place a share of the way along. */
  Distance distance(Point point, BigFraction share, Norm norm) {
    Point place = at(share);
    return norm.length(
        place.x().toFraction().subtract(point.x().toFraction()),
        place.y().toFraction().subtract(point.y().toFraction()));
  }

  /**
   * Returns how far along the nearest place to a rational point lies. That is at an end, or where
   * the way there is perpendicular to the edge in L2, and level, upright or diagonal in the other
   * norms.
   */
  BigFraction nearestShare(Point point, Norm norm) {
    BigFraction x = point.x().toFraction().subtract(x());
    BigFraction y = point.y().toFraction().subtract(y());
    BigFraction dx = dx();
    BigFraction dy = dy();
    Stream<BigFraction> shares =
        Stream.of(share(x.multiply(dx).add(y.multiply(dy)), dx.pow(2).add(dy.pow(2))));
    if (!norm.isSquared()) {
      shares =
          Stream.concat(
              shares,
              Stream.of(
                  share(x, dx),
                  share(y, dy),
                  share(x.add(y), dx.add(dy)),
                  share(x.subtract(y), dx.subtract(dy))));
    }
    return shares.min(Comparator.comparing(share -> distance(point, share, norm))).orElseThrow();
  }

  /** Returns the place at a decimal share of the way, within a pitch of that at another share. */
  Point atDecimalNear(BigFraction share, BigFraction pitch) {
    BigInteger pitches = Rationals.floor(Rationals.max(dx().abs(), dy().abs()).divide(pitch));
    return at(
        Rationals.of(share.bigDecimalValue(pitches.toString().length(), RoundingMode.HALF_EVEN)));
  }

  private static BigFraction share(BigFraction part, BigFraction whole) {
    return whole.isZero()
        ? BigFraction.ZERO
        : Rationals.max(BigFraction.ZERO, Rationals.min(BigFraction.ONE, part.divide(whole)));
  }

  private BigFraction x() {
    return from.x().toFraction();
  }

  private BigFraction y() {
    return from.y().toFraction();
  }

  private BigFraction dx() {
    return to.x().toFraction().subtract(x());
  }

  private BigFraction dy() {
    return to.y().toFraction().subtract(y());
  }
}
