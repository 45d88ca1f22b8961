package org.distrep.approx.internal.grid;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Surd;
import org.jspecify.annotations.Nullable;

/**
 * Locates whole coordinates among the grid lines of one δ, exactly.
 *
 * <p>A position counts half-steps: 2i is on grid line i, and 2i + 1 is anywhere strictly between
 * lines i and i + 1. That is all that Placement needs to know about a coordinate, so the irrational
 * pitch of L2 and coordinates of any size end here.
 */
public final class GridLocator {
  /** The half-steps from one grid line to the next. */
  static final int STEP = 2;

  private static final double MAX_FILTERED_LINES = 0x1p40;
  // Coordinates are at most 2D, and take under four roundings of 2^-53 on the way to a quotient.
  private static final double ERROR_PER_LINE = 0x1p-48;
  private static final int GUARD_BITS = 33;
  private static final int RECENT = 31;

  private final EvenRectangles boxes;
  private final BigFraction pitchSquared;
  private final double linesPerUnit;
  private final double lines;
  private final int fixedBits;
  private final BigInteger fixedLinesPerUnit;
  // Near an event the filter fails on every copy of one coordinate.
  private final @Nullable BigInteger[] recentValues = new BigInteger[RECENT];
  private final long[] recentPositions = new long[RECENT];
  private boolean metGridLine;

  public GridLocator(EvenRectangles boxes, BigFraction pitchSquared) {
    this.boxes = boxes;
    this.pitchSquared = pitchSquared;
    BigFraction inverse = pitchSquared.reciprocal();
    linesPerUnit = Math.sqrt(inverse.multiply(powerOfFour(boxes.droppedBits())).doubleValue());
    lines = boxes.round(boxes.extent()) * linesPerUnit;
    fixedBits = boxes.extent().bitLength() + GUARD_BITS;
    fixedLinesPerUnit =
        isCoarse()
            ? BigInteger.ZERO
            : powerOfFour(fixedBits)
                .multiply(inverse.getNumerator())
                .divide(inverse.getDenominator())
                .sqrt();
  }

  /** Tells whether the lines in [0, D] are few enough for doubles to tell them apart. */
  boolean isCoarse() {
    return lines < MAX_FILTERED_LINES;
  }

  /** Returns the position of a coordinate, modulo 2^64 unless the grid is coarse. */
  long position(Coordinate coordinate, int rectangle) {
    if (!isCoarse()) {
      return position(boxes.exact(coordinate, rectangle)).longValue();
    }
    double quotient = boxes.rounded(coordinate, rectangle) * linesPerUnit;
    double line = Math.rint(quotient);
    if (Math.abs(quotient - line) > lines * ERROR_PER_LINE) {
      // Free of branches, since the side is as good as random.
      return STEP * (long) line + (Double.doubleToRawLongBits(quotient - line) >> 63 | 1);
    }
    BigInteger value = boxes.exact(coordinate, rectangle);
    int slot = Math.floorMod((long) line, RECENT);
    if (!value.equals(recentValues[slot])) {
      recentValues[slot] = value;
      recentPositions[slot] = position(value).longValue();
    }
    return recentPositions[slot];
  }

  /** Returns the position of a number in [−2D, 2D]. */
  BigInteger position(BigInteger value) {
    if (value.signum() <= 0) {
      return value.signum() == 0 ? value : position(value.negate()).negate();
    }
    if (isCoarse()) {
      return compareWith(BigInteger.valueOf(Math.round(boxes.round(value) * linesPerUnit)), value);
    }
    // The true quotient exceeds this by less than two units in the last of 32 fractional bits.
    BigInteger quotient = value.multiply(fixedLinesPerUnit).shiftRight(fixedBits - Integer.SIZE);
    int fraction = quotient.intValue();
    if (fraction > 0 || fraction < -1) {
      return quotient.shiftRight(Integer.SIZE - 1).setBit(0);
    }
    return compareWith(quotient.add(BigInteger.ONE).shiftRight(Integer.SIZE), value);
  }

  /** Returns the position of a positive number that is less than a step from a grid line. */
  private BigInteger compareWith(BigInteger line, BigInteger value) {
    int side =
        value
            .multiply(value)
            .multiply(pitchSquared.getDenominator().abs())
            .compareTo(line.multiply(line).multiply(pitchSquared.getNumerator().abs()));
    metGridLine |= side == 0;
    return line.shiftLeft(1).add(BigInteger.valueOf(side));
  }

  /** Tells whether any coordinate located so far lay on a grid line that moves with δ. */
  boolean metGridLine() {
    return metGridLine;
  }

  /** Returns γ. */
  public Surd pitch() {
    return Surd.sqrt(pitchSquared);
  }

  private static BigInteger powerOfFour(int exponent) {
    return BigInteger.ONE.shiftLeft(2 * exponent);
  }
}
