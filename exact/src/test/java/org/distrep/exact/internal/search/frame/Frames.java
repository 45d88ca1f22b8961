package org.distrep.exact.internal.search.frame;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rectangle;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Problem;

/** Frames and pairs for the tests of the searches. */
public final class Frames {
  private Frames() {}

  public static Budget unlimited() {
    return Budget.of(Long.MAX_VALUE / 2, Long.MAX_VALUE, 1);
  }

  public static Frame of(Norm norm, List<Rectangle> rectangles) {
    return new Frame(Problem.of(Instance.of(rectangles), norm, false));
  }

  public static Pairs allPairs(Frame frame) {
    return Pairs.within(frame, BigFraction.of(2).pow(2 * frame.bits + 2), unlimited());
  }
}
