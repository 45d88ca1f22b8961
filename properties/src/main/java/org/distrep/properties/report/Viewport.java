package org.distrep.properties.report;

import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Surd;

/** Maps a region of the plane to pixels. The shift is exact, so far and tiny regions draw well. */
final class Viewport {
  private static final int SIDE = 560;
  private static final int LEAST_WIDTH = 380;
  private static final int MARGIN = 28;
  // Enough for a stray point to be drawn well off the picture.
  private static final double FARTHEST = 10 * SIDE;

  private final Rectangle region;
  private final BigFraction scale;

  Viewport(Rectangle region) {
    this.region = region;
    BigFraction extent = Rationals.max(region.width(), region.height());
    this.scale = extent.signum() == 0 ? BigFraction.ONE : BigFraction.of(SIDE).divide(extent);
  }

  int width() {
    return Math.max(LEAST_WIDTH, (int) pixels(region.width())) + 2 * MARGIN;
  }

  int height() {
    return (int) pixels(region.height()) + 2 * MARGIN;
  }

  double x(BigFraction x) {
    return tenths((width() - pixels(region.width())) / 2 + pixels(x.subtract(region.xmin())));
  }

  double y(BigFraction y) {
    return tenths(MARGIN + pixels(region.ymax().subtract(y)));
  }

  double x(Point point) {
    return x(rounded(point.x()));
  }

  double y(Point point) {
    return y(rounded(point.y()));
  }

  private BigFraction rounded(Surd value) {
    return value.roundDown(scale.getNumerator().bitLength() + Byte.SIZE);
  }

  double pixels(BigFraction length) {
    return Math.max(-FARTHEST, Math.min(FARTHEST, length.multiply(scale).doubleValue()));
  }

  static double tenths(double value) {
    return Math.round(value * 10) / 10.0;
  }
}
