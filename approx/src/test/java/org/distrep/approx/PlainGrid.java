package org.distrep.approx;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;

/** The blocker shapes at δ − ε, δ or δ + ε, by their definitions. */
public final class PlainGrid {
  /** The grid indices of an anchor. */
  public record Shape(BigInteger i, BigInteger j) {}

  /** The number a + b·γ. */
  private record Linear(BigInteger a, BigInteger b) {
    public static Linear whole(BigFraction value) {
      return new Linear(value.getNumerator(), BigInteger.ZERO);
    }

    static Linear line(BigInteger index, int offset) {
      return new Linear(BigInteger.ZERO, index.add(BigInteger.valueOf(offset)));
    }

    public Linear plus(Linear other) {
      return new Linear(a.add(other.a), b.add(other.b));
    }

    Linear minus(Linear other) {
      return new Linear(a.subtract(other.a), b.subtract(other.b));
    }
  }

  private record Segment(Linear left, Linear bottom, Linear right, Linear top) {}

  private static final Linear ZERO = Linear.whole(BigFraction.ZERO);

  private final boolean ells;
  private final BigFraction pitchSquared;
  private final int epsilon;

  public PlainGrid(Distance delta, int epsilon) {
    ells = delta.norm() == Norm.LINF;
    pitchSquared = delta.squared().divide(ells ? 1 : delta.norm() == Norm.L1 ? 4 : 2);
    this.epsilon = epsilon;
  }

  boolean meets(Rectangle rectangle) {
    return touching(rectangle).iterator().hasNext();
  }

  /** Lists the shapes lazily, since there may be any number. */
  public Stream<Shape> touching(Rectangle r) {
    return near(r, 2).filter(shape -> arms(shape).stream().anyMatch(arm -> intersect(arm, r)));
  }

  /** In L1 and L2 alike, owning means an L1 distance below 2γ. In L∞, δ is γ. */
  public List<Shape> ownedBy(Point centre) {
    BigFraction x = centre.x().toFraction();
    BigFraction y = centre.y().toFraction();
    Linear radius = Linear.line(BigInteger.ZERO, ells ? 1 : 2);
    return near(new Rectangle(x, y, x, y), 4)
        .filter(shape -> arms(shape).stream().anyMatch(arm -> less(distance(arm, x, y), radius)))
        .toList();
  }

  private Stream<Shape> near(Rectangle r, int margin) {
    BigInteger left = index(r.xmin(), -margin);
    BigInteger right = index(r.xmax(), margin);
    BigInteger bottom = index(r.ymin(), -margin);
    BigInteger top = index(r.ymax(), margin);
    // A long line of grid points may be one that misses. So go along the shorter side first, and
    // leave the lines before the rectangle to the last.
    Stream<Shape> points =
        r.width().compareTo(r.height()) > 0
            ? fromInside(left, right, bottom, top, margin)
            : fromInside(bottom, top, left, right, margin).map(PlainGrid::flip);
    return points.filter(this::isAnchor);
  }

  private Stream<Shape> fromInside(
      BigInteger left, BigInteger right, BigInteger bottom, BigInteger top, int margin) {
    BigInteger before = left.add(BigInteger.valueOf(margin));
    return Stream.concat(
        columns(before.add(BigInteger.ONE), right, bottom, top),
        columns(left, before, bottom, top));
  }

  private Stream<Shape> columns(
      BigInteger left, BigInteger right, BigInteger bottom, BigInteger top) {
    return Stream.iterate(
        new Shape(left, bottom), s -> s.i.compareTo(right) <= 0, s -> upThenRight(s, bottom, top));
  }

  /** Odd lines hold no anchor of a plus, and are passed over. */
  private Shape upThenRight(Shape s, BigInteger bottom, BigInteger top) {
    return s.j.equals(top) || (!ells && s.i.testBit(0))
        ? new Shape(s.i.add(BigInteger.ONE), bottom)
        : new Shape(s.i, s.j.add(BigInteger.ONE));
  }

  private static Shape flip(Shape s) {
    return new Shape(s.j, s.i);
  }

  private boolean isAnchor(Shape s) {
    boolean onDiagonal = s.i.subtract(s.j).mod(BigInteger.valueOf(ells ? 3 : 4)).signum() == 0;
    return onDiagonal && (ells || !s.i.testBit(0));
  }

  private List<Segment> arms(Shape s) {
    int behind = ells ? 0 : -1;
    Linear x = Linear.line(s.i, 0);
    Linear y = Linear.line(s.j, 0);
    return List.of(
        new Segment(Linear.line(s.i, behind), y, Linear.line(s.i, 1), y),
        new Segment(x, Linear.line(s.j, behind), x, Linear.line(s.j, 1)));
  }

  private boolean intersect(Segment arm, Rectangle r) {
    return !less(arm.right, Linear.whole(r.xmin()))
        && !less(Linear.whole(r.xmax()), arm.left)
        && !less(arm.top, Linear.whole(r.ymin()))
        && !less(Linear.whole(r.ymax()), arm.bottom);
  }

  private Linear distance(Segment arm, BigFraction x, BigFraction y) {
    Linear dx = gap(arm.left, Linear.whole(x), arm.right);
    Linear dy = gap(arm.bottom, Linear.whole(y), arm.top);
    return ells ? max(dx, dy) : dx.plus(dy);
  }

  private Linear gap(Linear low, Linear value, Linear high) {
    return max(ZERO, max(low.minus(value), value.minus(high)));
  }

  private Linear max(Linear p, Linear q) {
    return less(p, q) ? q : p;
  }

  /** Squaring with the sign kept preserves order. A tie at γ is broken by ε. */
  private boolean less(Linear p, Linear q) {
    BigInteger a = p.a.subtract(q.a);
    BigInteger b = q.b.subtract(p.b);
    int order =
        a.multiply(a.abs())
            .multiply(pitchSquared.getDenominator())
            .compareTo(b.multiply(b.abs()).multiply(pitchSquared.getNumerator()));
    return order == 0 ? b.signum() * epsilon > 0 : order < 0;
  }

  private BigInteger index(BigFraction coordinate, int offset) {
    BigInteger before = Rationals.floor(coordinate.pow(2).divide(pitchSquared)).sqrt();
    return before.add(BigInteger.valueOf(offset));
  }
}
