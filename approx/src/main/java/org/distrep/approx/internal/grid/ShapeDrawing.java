package org.distrep.approx.internal.grid;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;

/** Lists the blocker shapes over the bounding box of an instance that is not empty. */
public final class ShapeDrawing {
  private static final int PRECISION_BITS = 24;

  private final EvenFrame frame;
  private final GridLocator locator;
  private final Blocker blocker;
  // Positions here count from a corner near the box, where the pattern is as at the origin.
  private final BigInteger cornerX;
  private final BigInteger cornerY;
  private final BigFraction halfStep;

  public ShapeDrawing(EvenFrame frame, GridLocator locator, NormRules rules) {
    this.frame = frame;
    this.locator = locator;
    blocker = rules.blocker();
    cornerX = repeatBefore(edge(Coordinate.LEFT, BigInteger::min));
    cornerY = repeatBefore(edge(Coordinate.BOTTOM, BigInteger::min));
    // The pitch's error is multiplied by up to D/γ lines, and must then be small beside γ.
    int lineBits = locator.position(frame.extent().max(BigInteger.ONE)).bitLength();
    halfStep = locator.pitch().roundDown(2 * lineBits + PRECISION_BITS).divide(GridLocator.STEP);
  }

  public List<List<Rectangle>> shapes(int most) {
    Window box =
        new Window(
            edge(Coordinate.LEFT, BigInteger::min).subtract(cornerX).longValue(),
            edge(Coordinate.BOTTOM, BigInteger::min).subtract(cornerY).longValue(),
            capped(edge(Coordinate.RIGHT, BigInteger::max).subtract(cornerX)),
            capped(edge(Coordinate.TOP, BigInteger::max).subtract(cornerY)));
    ShapeSet listed = new ShapeSet(blocker, 0);
    List<Site> sites = new ArrayList<>();
    for (Site site = listed.claim(box); site != null; site = listed.claim(box)) {
      if (sites.size() >= most) {
        throw new InputException(
            "more than " + most + " blocker shapes cover the rectangles; choose a larger delta");
      }
      sites.add(site);
    }
    return sites.stream().map(this::arms).toList();
  }

  private List<Rectangle> arms(Site site) {
    long x = blocker.anchor(site.column());
    long y = blocker.anchor(site.row());
    return List.of(
        segment(point(x - blocker.armBehind(), y), point(x + GridLocator.STEP, y)),
        segment(point(x, y - blocker.armBehind()), point(x, y + GridLocator.STEP)));
  }

  private Point point(long x, long y) {
    return frame.toUser(
        Point.of(
            halfStep.multiply(cornerX.add(BigInteger.valueOf(x))),
            halfStep.multiply(cornerY.add(BigInteger.valueOf(y)))));
  }

  private BigInteger edge(Coordinate side, BinaryOperator<BigInteger> outermost) {
    return locator.position(frame.boxes().stream().map(side::of).reduce(outermost).orElseThrow());
  }

  private static Rectangle segment(Point from, Point to) {
    return new Rectangle(
        from.x().toFraction(), from.y().toFraction(), to.x().toFraction(), to.y().toFraction());
  }

  private static BigInteger repeatBefore(BigInteger position) {
    return position.subtract(position.mod(BigInteger.valueOf(Blocker.REPEAT)));
  }

  /** A side this long already meets more shapes than any limit allows. */
  private static long capped(BigInteger position) {
    return position.min(BigInteger.valueOf(1L << 40)).longValue();
  }
}
