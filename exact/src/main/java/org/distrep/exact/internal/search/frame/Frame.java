package org.distrep.exact.internal.search.frame;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.scaled.Metric;
import org.distrep.approx.internal.scaled.Outline;
import org.distrep.approx.internal.scaled.Spacing;
import org.distrep.approx.internal.sides.WholeSizes;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;
import org.distrep.exact.internal.engine.Problem;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.engine.Vector;

/**
 * A problem shifted and scaled to whole coordinates from 0, with any sizes in units of the least.
 * Coordinate {@code 2i} is the x of rectangle {@code i}, and {@code 2i + 1} its y.
 *
 * <p>The <em>unit square</em> is the same frame divided by a power of two so that it fits in [0,
 * 1]², which is where all floating-point work is done.
 */
public final class Frame {
  private static final int DOUBLE_BITS = 52;

  public final Problem problem;
  public final Norm norm;
  public final Spacing spacing;
  public final int size;
  public final BigInteger[] min;
  public final BigInteger[] max;

  /** The bit length of the largest coordinate. */
  public final int bits;

  /** {@link #min} in the unit square, rounded down. */
  public final double[] low;

  /** {@link #max} in the unit square, rounded up. */
  public final double[] high;

  public final WholeSizes wholeSizes;

  /** The shapes in the unit square, to within 2^-52, or none. */
  public final List<Outline> outlines;

  private final Size unit;
  private final Instance measured;
  private final BigInteger scale;
  private final BigInteger[] origin = new BigInteger[2];

  public Frame(Problem problem) {
    this.problem = problem;
    norm = problem.norm();
    unit = problem.instance().leastSize();
    measured = unit.measure(problem.instance());
    spacing = Spacing.of(Metric.of(norm), measured.sizes());
    wholeSizes = new WholeSizes(measured.sizes());
    size = problem.size();
    scale =
        WholeSizes.commonDenominator(
            measured.rectangles().stream().flatMap(r -> r.coordinates().stream()));
    min = new BigInteger[2 * size];
    max = new BigInteger[2 * size];
    for (int i = 0; i < size; i++) {
      Rectangle rectangle = measured.get(i);
      min[2 * i] = scaled(rectangle.xmin());
      min[2 * i + 1] = scaled(rectangle.ymin());
      max[2 * i] = scaled(rectangle.xmax());
      max[2 * i + 1] = scaled(rectangle.ymax());
    }
    bits = Math.max(shiftToOrigin(0), shiftToOrigin(1));
    low = new double[2 * size];
    high = new double[2 * size];
    int dropped = Math.max(0, bits - DOUBLE_BITS);
    for (int k = 0; k < 2 * size; k++) {
      low[k] = Math.scalb((double) min[k].shiftRight(dropped).longValue(), dropped - bits);
      long ceiling = -max[k].negate().shiftRight(dropped).longValue();
      high[k] = Math.scalb((double) ceiling, dropped - bits);
    }
    outlines =
        Outline.of(
            measured.shapes(),
            x -> vertexInUnit(x.toFraction(), 0),
            y -> vertexInUnit(y.toFraction(), 1));
  }

  /** There can be millions of vertices, so this reduces no fraction. */
  private double vertexInUnit(BigFraction value, int axis) {
    BigInteger above =
        value
            .getNumerator()
            .multiply(scale)
            .subtract(origin[axis].multiply(value.getDenominator()));
    return Math.scalb(
        above.shiftLeft(DOUBLE_BITS).divide(value.getDenominator().shiftLeft(bits)).doubleValue(),
        -DOUBLE_BITS);
  }

  private BigInteger scaled(BigFraction value) {
    return scale.equals(BigInteger.ONE)
        ? value.getNumerator()
        : value.getNumerator().multiply(scale.divide(value.getDenominator()));
  }

  private int shiftToOrigin(int axis) {
    origin[axis] = min[axis];
    for (int k = axis; k < 2 * size; k += 2) {
      origin[axis] = origin[axis].min(min[k]);
    }
    int length = 0;
    for (int k = axis; k < 2 * size; k += 2) {
      min[k] = min[k].subtract(origin[axis]);
      max[k] = max[k].subtract(origin[axis]);
      length = Math.max(length, max[k].bitLength());
    }
    return length;
  }

  /** Tells whether a coordinate has more than one value to choose from. */
  public boolean isFree(int coordinate) {
    return !min[coordinate].equals(max[coordinate]);
  }

  public BigFraction measureInFrame(BigFraction measure) {
    return Rationals.normalize(measure.multiply(norm.isSquared() ? scale.pow(2) : scale));
  }

  /** Returns a threshold in the frame. */
  public Threshold inFrame(Threshold threshold) {
    return new Threshold(measureInFrame(threshold.measure()), threshold.strict());
  }

  /** Returns the mean size of two items, of which neither side is below 1. */
  public Size pairSize(int first, int second) {
    return measured.pairSize(first, second);
  }

  /** Returns the user's vector for one in the frame. */
  public Vector vectorForUser(Vector vector) {
    return new Vector(lengthForUser(vector.x()), lengthForUser(vector.y())).times(unit);
  }

  /** Tells whether some rectangle is more than a segment. */
  public boolean hasArea() {
    return IntStream.range(0, size).anyMatch(i -> isFree(2 * i) && isFree(2 * i + 1));
  }

  public BigFraction measureForUser(BigFraction measure) {
    return measure.divide(norm.isSquared() ? scale.pow(2) : scale);
  }

  public BigFraction lengthForUser(BigFraction length) {
    return length.divide(scale);
  }

  public BigFraction coordinateForUser(BigInteger numerator, BigInteger denominator, int axis) {
    BigFraction side = axis == 0 ? unit.width() : unit.height();
    return BigFraction.of(
        numerator.add(origin[axis].multiply(denominator)).multiply(side.getNumerator()),
        denominator.multiply(scale).multiply(side.getDenominator()));
  }

  public BigFraction coordinateForUser(BigFraction value, int axis) {
    return coordinateForUser(value.getNumerator(), value.getDenominator(), axis);
  }

  /** Returns the user's points for coordinates in the frame. */
  public List<Vector> pointsForUser(BigFraction[] coordinates) {
    return IntStream.range(0, size)
        .mapToObj(
            i ->
                new Vector(
                    coordinateForUser(coordinates[2 * i], 0),
                    coordinateForUser(coordinates[2 * i + 1], 1)))
        .toList();
  }

  public Vector toFrame(Vector given) {
    return measuredToFrame(given.in(unit));
  }

  /** Returns the point of the frame that lies a share of the way along an edge of an outline. */
  public Vector onEdge(Outline edge, BigFraction share) {
    return measuredToFrame(Vector.of(edge.exactlyAt(share)));
  }

  private Vector measuredToFrame(Vector point) {
    return new Vector(
        point.x().multiply(scale).subtract(origin[0]),
        point.y().multiply(scale).subtract(origin[1]));
  }

  /** Returns the exact value in the frame of a number in the unit square. */
  public BigFraction fromUnit(double value) {
    return BigFraction.from(value).multiply(BigInteger.ONE.shiftLeft(bits));
  }

  /** Returns the nearest number in the unit square to a value in the frame. */
  public double toUnit(BigFraction value) {
    return bits < DOUBLE_BITS
        ? Math.scalb(value.doubleValue(), -bits)
        : value.divide(BigInteger.ONE.shiftLeft(bits)).doubleValue();
  }

  /** Returns the coordinates in the unit square of points in the user's coordinates. */
  public double[] toUnit(List<Vector> points) {
    double[] coordinates = new double[2 * points.size()];
    for (int k = 0; k < coordinates.length; k++) {
      Vector point = toFrame(points.get(k / 2));
      coordinates[k] = toUnit(k % 2 == 0 ? point.x() : point.y());
    }
    return coordinates;
  }

  /** Returns the length in the unit square of a measure in the frame, to within two roundings. */
  public double unitLength(BigFraction measure) {
    return norm.isSquared()
        ? Math.sqrt(toUnit(measure.divide(BigInteger.ONE.shiftLeft(bits))))
        : toUnit(measure);
  }
}
