package org.distrep.exact.proof;

import java.io.IOException;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Shape;

/** The lattice of a region proof, and the instance and the upper bound as they appear on it. */
final class Lattice {
  private static final int MAX_HELD_BOUNDS = 1 << 20;

  private final Instance instance;
  private final Distance upper;
  private final Vec origin;
  private final Vec unit;
  private final LatticeBound plainBound;
  private final Map<Long, LatticeBound> pairBounds = new HashMap<>();
  private final Map<Rectangle, long[]> boxes = new HashMap<>();
  private final Map<Shape, LatticeShape> shapes = new HashMap<>();

  /** Reads the rest of the line that begins with {@code regions}. */
  Lattice(Instance instance, Distance upper, CertificateReader words) throws IOException {
    this.instance = instance;
    this.upper = upper;
    origin = new Vec(words.fraction(), words.fraction());
    BigFraction across = words.fraction();
    unit = new Vec(across, instance.hasSizes() ? words.fraction() : across);
    Rejection.unless(unit.x().signum() > 0 && unit.y().signum() > 0, "the unit is not positive");
    plainBound = LatticeBound.of(upper, unit);
  }

  LatticeBound bound(int point, int other) {
    if (!instance.hasSizes()) {
      return plainBound;
    }
    if (pairBounds.size() > MAX_HELD_BOUNDS) {
      pairBounds.clear();
    }
    return pairBounds.computeIfAbsent(
        (long) point * instance.size() + other,
        pair -> LatticeBound.of(upper, unit.in(instance.pairSize(point, other))));
  }

  /** Returns a rectangle's xmin, ymin, xmax and ymax, rounded outward. */
  long[] box(int point) {
    return boxes.computeIfAbsent(
        instance.get(point),
        box ->
            IntStream.range(0, 4)
                .mapToLong(k -> floor(box.coordinates().get(k), k % 2) + k / 2)
                .toArray());
  }

  LatticeShape shape(int point) {
    Rejection.unless(instance.hasShapes(), "the instance has no shapes");
    return shapes.computeIfAbsent(
        instance.shapes().get(point), shape -> LatticeShape.of(shape, this));
  }

  /** Rounds down an x, for the axis 0, or a y. */
  long floor(BigFraction coordinate, int axis) {
    BigInteger floor =
        Rationals.floor(
            coordinate
                .subtract(axis == 0 ? origin.x() : origin.y())
                .divide(axis == 0 ? unit.x() : unit.y()));
    Rejection.unless(
        floor.signum() >= 0 && floor.compareTo(BigInteger.valueOf(LatticePolygon.SIDE)) < 0,
        "a rectangle lies outside the lattice");
    return floor.longValue();
  }

  @Override
  public String toString() {
    return "regions " + origin + " " + unit;
  }
}
