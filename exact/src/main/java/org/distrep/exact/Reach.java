package org.distrep.exact;

import java.util.List;
import org.distrep.corpus.Point;

/** Whether the optimum δ* of an instance reaches, or exceeds, a given distance. */
public sealed interface Reach {
  /**
   * It does.
   *
   * @param points a rational point in each rectangle, every pair of them far enough apart
   */
  record Yes(List<Point> points) implements Reach {
    /** Copies the list. */
    public Yes {
      points = List.copyOf(points);
    }
  }

  /**
   * It does not, and this was proved in exact arithmetic.
   *
   * @param core the indices, ascending and from 0, of rectangles that alone fall short
   */
  record No(List<Integer> core) implements Reach {
    /** Copies the list. */
    public No {
      core = List.copyOf(core);
    }
  }

  /** Neither was shown within the limits. */
  record Unknown() implements Reach {}
}
