package org.distrep.approx;

import java.util.List;
import org.distrep.corpus.Point;

/**
 * How Placement(δ) ended, with its evidence. Either failure proves δ* &lt; f·δ, where f is 5 in L1,
 * √34 in L2 and 6 in L∞. Rectangles are named by their index in the instance.
 */
public sealed interface Outcome {
  /**
   * Success.
   *
   * @param points a point in each rectangle, every two at least δ apart
   */
  record Placed(List<Point> points) implements Outcome {
    /** Copies the list. */
    public Placed {
      points = List.copyOf(points);
    }
  }

  /**
   * Failure in step 3: the centres of two small rectangles are less than δ apart.
   *
   * @param first the lesser index
   * @param second the greater index
   */
  record SmallPair(int first, int second) implements Outcome {}

  /**
   * Failure in step 8: some big rectangles outnumber the blocker shapes that are open to them.
   *
   * @param rectangles their indices, ascending
   * @param shapes how many unowned shapes touch any of them, which is fewer than they are
   */
  record NoMatching(List<Integer> rectangles, int shapes) implements Outcome {
    /** Copies the list. */
    public NoMatching {
      rectangles = List.copyOf(rectangles);
    }
  }
}
