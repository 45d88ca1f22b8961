package org.distrep.properties.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Stream;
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
  // Room for the numbers along the axes.
  private static final int MARKED_MARGIN = 64;
  private static final int MARKS = 4;
  private static final MathContext MARK_DIGITS = new MathContext(3);
  // Enough for a stray point to be drawn well off the picture.
  private static final double FARTHEST = 10 * SIDE;

  private final Rectangle region;
  private final BigFraction across;
  private final BigFraction up;

  /**
   * Takes how many times as long a unit of y is drawn as a unit of x, and any need for more pixels
   * than usual.
   */
  Viewport(Rectangle region, BigFraction stretch, int side) {
    this.region = region;
    BigFraction extent = Rationals.max(region.width(), region.height().multiply(stretch));
    across =
        extent.signum() == 0
            ? BigFraction.ONE
            : BigFraction.of(Math.max(SIDE, side)).divide(extent);
    up = across.multiply(stretch);
  }

  int width() {
    return Math.max(LEAST_WIDTH, (int) width(region.width())) + 2 * margin();
  }

  int height() {
    return (int) height(region.height()) + MARGIN + margin();
  }

  double width(BigFraction length) {
    return limited(length.multiply(across));
  }

  double height(BigFraction length) {
    return limited(length.multiply(up));
  }

  double x(BigFraction x) {
    return tenths((width() - width(region.width())) / 2 + width(x.subtract(region.xmin())));
  }

  double y(BigFraction y) {
    return tenths(MARGIN + height(region.ymax().subtract(y)));
  }

  double x(Point point) {
    return x(rounded(point.x(), across));
  }

  double y(Point point) {
    return y(rounded(point.y(), up));
  }

  /** Returns axes with their values, if they differ in scale. */
  Markup marks() {
    if (across.equals(up)) {
      return new Markup("");
    }
    double left = x(region.xmin()) - 8;
    double bottom = y(region.ymin()) + 8;
    return Markup.of(
        "<g font-size=\"11\" fill=\"#57534e\"><path d=\"M%s %sV%sH%s\" fill=\"none\" stroke=\"#a8a29e\"/>%s%s<text x=\"%s\" y=\"%s\" dy=\"34\">The axes differ in scale.</text></g>",
        left,
        y(region.ymax()),
        bottom,
        x(region.xmax()),
        Markup.join(
            marks(region.xmin(), region.xmax())
                .map(
                    value ->
                        Markup.of(
                            "<path d=\"M%1$s %2$sv4\" stroke=\"#a8a29e\"/><text x=\"%1$s\" y=\"%2$s\" dy=\"16\" text-anchor=\"middle\">%3$s</text>",
                            x(value), bottom, Rationals.formatDecimal(value)))),
        Markup.join(
            marks(region.ymin(), region.ymax())
                .map(
                    value ->
                        Markup.of(
                            "<path d=\"M%1$s %2$sh-4\" stroke=\"#a8a29e\"/><text x=\"%1$s\" y=\"%2$s\" dx=\"-7\" dy=\"4\" text-anchor=\"end\">%3$s</text>",
                            left, y(value), Rationals.formatDecimal(value)))),
        left,
        bottom);
  }

  /** Returns a few multiples of 1, 2 or 5 times a power of ten. */
  private static Stream<BigFraction> marks(BigFraction low, BigFraction high) {
    BigDecimal rough = Rationals.round(high.subtract(low).divide(MARKS), MARK_DIGITS);
    BigFraction power = BigFraction.of(10).pow(rough.precision() - rough.scale() - 1);
    BigFraction step =
        Stream.of(5, 2, 1)
            .map(power::multiply)
            .filter(candidate -> candidate.compareTo(Rationals.of(rough)) <= 0)
            .findFirst()
            .orElse(power);
    return Stream.iterate(
        step.multiply(Rationals.floor(high.divide(step))),
        value -> value.compareTo(low) >= 0,
        value -> value.subtract(step));
  }

  private int margin() {
    return across.equals(up) ? MARGIN : MARKED_MARGIN;
  }

  private static BigFraction rounded(Surd value, BigFraction scale) {
    return value.roundDown(scale.getNumerator().bitLength() + Byte.SIZE);
  }

  private static double limited(BigFraction pixels) {
    return Math.max(-FARTHEST, Math.min(FARTHEST, pixels.doubleValue()));
  }

  static double tenths(double value) {
    return Math.round(value * 10) / 10.0;
  }

  /** Returns the path around a rectangle. */
  String outline(Rectangle r) {
    return "M%s %sH%sV%sH%sZ"
        .formatted(x(r.xmin()), y(r.ymin()), x(r.xmax()), y(r.ymax()), x(r.xmin()));
  }
}
