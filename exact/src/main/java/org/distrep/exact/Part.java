package org.distrep.exact;

import java.util.List;
import org.distrep.corpus.Point;

/**
 * What one of several jobs found, in its share of the cases.
 *
 * @param status whether it wrote its part of the proof
 * @param points if the distance is reached, a rational point in each rectangle, and else none
 * @param core if the share is refuted, the indices of the rectangles that its proof names
 */
public record Part(Status status, List<Point> points, List<Integer> core) {
  /** How the job ended. */
  public enum Status {
    /** No points in this share reach the distance. That says nothing of the other shares. */
    REFUTED,
    /** Some points reach the distance, so there is no proof to write. */
    REACHED,
    /** A limit came first, or δ* is too near the distance to tell. */
    UNDECIDED
  }

  /** Copies the lists. */
  public Part {
    core = List.copyOf(core);
    points = List.copyOf(points);
  }
}
