package org.distrep.approx.internal.search;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.EvenFrame.Box;
import org.distrep.corpus.Point;

/** The paper's points on the grid of pitch 1/n, which show that δ* ≥ 1/n. */
public final class FallbackGrid {
  private FallbackGrid() {}

  /**
   * Moves the lower left corner of rectangle r by (r + 1)/n along a side. Corners are even and the
   * moves are distinct and at most 1, so only rectangles that are the same point can collide.
   */
  public static List<Point> points(List<Box> boxes) {
    return IntStream.range(0, boxes.size())
        .mapToObj(r -> moved(boxes.get(r), BigFraction.of(r + 1, boxes.size())))
        .toList();
  }

  private static Point moved(Box box, BigFraction offset) {
    BigFraction x = BigFraction.of(box.xmin());
    BigFraction y = BigFraction.of(box.ymin());
    if (!box.xmin().equals(box.xmax())) {
      return Point.of(x.add(offset), y);
    }
    return Point.of(x, box.ymin().equals(box.ymax()) ? y : y.add(offset));
  }
}
