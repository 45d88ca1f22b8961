package org.distrep.exact;

import java.util.List;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Point;

/**
 * Bounds on the optimum δ* of an instance, with their evidence.
 *
 * @param status how close the bounds are
 * @param lower a distance that every pair of the points reaches
 * @param upper a distance that δ* does not exceed
 * @param points a rational point in each rectangle or shape, in the order of the instance
 * @param core the indices, ascending and from 0, of rectangles that alone allow no more than {@code
 *     upper}
 * @param upperIsProved false if {@code upper} rests on a floating-point solver
 */
public record Optimum(
    Status status,
    Distance lower,
    Distance upper,
    List<Point> points,
    List<Integer> core,
    boolean upperIsProved) {

  /** How close the bounds are. */
  public enum Status {
    /** They are equal. */
    OPTIMAL,
    /**
     * The norm is L2 or there are shapes, and they are within the relative gap that was asked for.
     */
    ENCLOSED,
    /** A limit or an interrupt ended the search before either. */
    BOUNDED
  }

  /** Copies the lists. */
  public Optimum {
    points = List.copyOf(points);
    core = List.copyOf(core);
  }
}
