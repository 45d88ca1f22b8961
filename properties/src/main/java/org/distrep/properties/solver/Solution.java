package org.distrep.properties.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Approximation;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Point;

/** A solver's reply: its points, the δ that it claims, and which of its numbers were rounded. */
public final class Solution {
  private final List<Point> points;
  // Bit 2i is for the x of point i, and bit 2i + 1 for its y.
  private final BitSet rounded;
  private final Optional<Distance> delta;
  private final boolean deltaRounded;

  private final Optional<String> unsupported;

  Solution(List<Point> points, BitSet rounded, Optional<Distance> delta, boolean deltaRounded) {
    this(points, rounded, delta, deltaRounded, Optional.empty());
  }

  private Solution(
      List<Point> points,
      BitSet rounded,
      Optional<Distance> delta,
      boolean deltaRounded,
      Optional<String> unsupported) {
    this.unsupported = unsupported;
    this.points = List.copyOf(points);
    this.rounded = rounded;
    this.delta = delta;
    this.deltaRounded = deltaRounded;
  }

  /** Returns exact points, which are judged without tolerance. */
  public static Solution of(List<Point> points) {
    return new Solution(points, new BitSet(), Optional.empty(), false);
  }

  /**
   * Returns points computed in floating point, which are judged with the audit's tolerance.
   *
   * @param points an array {x, y} for each rectangle
   * @throws MalformedReplyException unless each holds two finite numbers
   */
  public static Solution ofDoubles(double[][] points) {
    List<Point> exact = new ArrayList<>();
    for (double[] point : points) {
      if (point.length != 2 || !Double.isFinite(point[0]) || !Double.isFinite(point[1])) {
        throw new MalformedReplyException(Arrays.toString(point) + " is not two finite numbers");
      }
      exact.add(Point.of(BigFraction.from(point[0]), BigFraction.from(point[1])));
    }
    BitSet all = new BitSet();
    all.set(0, 2 * points.length);
    return new Solution(exact, all, Optional.empty(), false);
  }

  /** Returns the points of the paper's solver, with the δ at which its search ended. */
  public static Solution from(Approximation approximation) {
    return new Solution(approximation.points(), new BitSet(), approximation.delta(), false);
  }

  /** Declines an input that the solver is not meant for. The case is skipped, with this reason. */
  public static Solution unsupported(String reason) {
    return new Solution(List.of(), new BitSet(), Optional.empty(), false, Optional.of(reason));
  }

  /** Returns the reason, if the solver declined. */
  public Optional<String> unsupported() {
    return unsupported;
  }

  /** Adds the distance that the solver says it reached. The guarantee is then about that value. */
  public Solution withDelta(Distance delta) {
    return new Solution(points, rounded, Optional.of(delta), false, unsupported);
  }

  /** Returns the points. */
  public List<Point> points() {
    return points;
  }

  /** Returns the distance that the solver says it reached. */
  public Optional<Distance> delta() {
    return delta;
  }

  /** Tells whether any coordinate, or δ, came from floating point. */
  public boolean isRounded() {
    return deltaRounded || !rounded.isEmpty();
  }

  /** Tells whether one coordinate came from floating point. The axis is 0 for x and 1 for y. */
  public boolean isRounded(int point, int axis) {
    return rounded.get(2 * point + axis);
  }
}
