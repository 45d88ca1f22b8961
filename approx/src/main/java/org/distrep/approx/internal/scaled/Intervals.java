package org.distrep.approx.internal.scaled;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/**
 * The shadows on one axis of the places where each point may lie. Its centre is where it would
 * rather be.
 */
public final class Intervals {
  // The low edge, the high edge and the centre of each in turn, which are read together.
  private final double[] places;

  public Intervals(
      int count, IntToDoubleFunction low, IntToDoubleFunction high, IntToDoubleFunction centre) {
    places = new double[3 * count];
    for (int r = 0; r < count; r++) {
      places[3 * r] = low.applyAsDouble(r);
      places[3 * r + 1] = high.applyAsDouble(r);
      places[3 * r + 2] = centre.applyAsDouble(r);
    }
  }

  int count() {
    return places.length / 3;
  }

  public double low(int r) {
    return places[3 * r];
  }

  public double high(int r) {
    return places[3 * r + 1];
  }

  public double centre(int r) {
    return places[3 * r + 2];
  }

  public double length(int r) {
    return high(r) - low(r);
  }

  double clamp(int r, double place) {
    // Math.min and Math.max are slower, since they care for NaN and −0.
    return place < low(r) ? low(r) : place > high(r) ? high(r) : place;
  }

  /** Returns a direction of movement, or zero if an edge is in the way. */
  public double unlessBlocked(int r, double place, double direction) {
    return place == (direction < 0 ? low(r) : high(r)) ? 0 : direction;
  }

  /** Draws a place from a range that is wider by a margin, so that the edges are often tried. */
  public double sample(int r, double margin, SplittableRandom random) {
    return clamp(r, (low(r) + high(r)) / 2 + random.nextDouble(-1, 1) * (length(r) / 2 + margin));
  }
}
