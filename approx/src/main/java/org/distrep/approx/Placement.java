package org.distrep.approx;

import java.util.List;
import org.distrep.approx.internal.grid.EvenRectangles;
import org.distrep.approx.internal.grid.GridLocator;
import org.distrep.approx.internal.grid.GridOverlay;
import org.distrep.approx.internal.grid.NormRules;
import org.distrep.approx.internal.grid.ShapeDrawing;
import org.distrep.approx.internal.placement.Obstruction;
import org.distrep.approx.internal.placement.PlacementRun;
import org.distrep.corpus.Distance;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rectangle;

/**
 * The paper's decision step for one instance and norm. At any δ it either finds points that are δ
 * apart, or proves δ* &lt; f·δ. Success is not monotone in δ.
 *
 * <p>The grid has its origin at that of the instance's {@link EvenFrame}.
 */
public final class Placement {
  private final EvenFrame frame;
  private final EvenRectangles boxes;
  private final NormRules rules;

  private Placement(EvenFrame frame, Norm norm) {
    this.frame = frame;
    this.boxes = new EvenRectangles(frame);
    this.rules = NormRules.of(norm);
  }

  /**
   * Prepares an instance for any number of calls.
   *
   * @throws InputException if it has sizes or shapes, or passes the limits of {@link EvenFrame#of}
   */
  public static Placement of(Instance instance, Norm norm) {
    if (instance.hasSizes()) {
      throw new InputException(
          "the paper's decision step takes no sizes: solve --keep and exact --at-least do");
    }
    if (instance.hasShapes()) {
      throw new InputException(
          "the paper's decision step takes no shapes: solve --keep and exact --at-least do");
    }
    return new Placement(EvenFrame.of(instance), norm);
  }

  /**
   * Runs Placement(δ).
   *
   * @throws IllegalArgumentException if δ is zero or in another norm
   */
  public Decision at(Distance delta) {
    PlacementRun attempt =
        PlacementRun.at(new GridOverlay(boxes, rules, inFrame(delta)), List.of());
    Outcome outcome =
        attempt
            .failure()
            .map(Placement::outcomeOf)
            .orElseGet(
                () -> new Outcome.Placed(attempt.points().stream().map(frame::toUser).toList()));
    return new Decision(outcome, attempt.big(), attempt.failureJustAbove().isPresent());
  }

  /**
   * Returns the blocker shapes that touch the instance's bounding box, for drawing. Each is its
   * horizontal and its vertical segment. In L2 their ends are rounded, by under a millionth of δ.
   *
   * @throws InputException if there are more than {@code most}
   * @throws IllegalArgumentException if δ is zero or in another norm
   */
  public List<List<Rectangle>> blockerShapes(Distance delta, int most) {
    GridLocator locator = new GridLocator(boxes, rules.pitchSquared(inFrame(delta)));
    return boxes.size() == 0 ? List.of() : new ShapeDrawing(frame, locator, rules).shapes(most);
  }

  private Distance inFrame(Distance delta) {
    if (delta.isZero() || delta.norm() != rules.norm()) {
      throw new IllegalArgumentException(
          "delta must be positive and in %s, but is %s in %s"
              .formatted(rules.norm(), delta, delta.norm()));
    }
    return frame.toFrame(delta);
  }

  private static Outcome outcomeOf(Obstruction failure) {
    List<Integer> rectangles = failure.rectangles();
    return failure instanceof Obstruction.HallViolator violator
        ? new Outcome.NoMatching(rectangles, violator.shapes())
        : new Outcome.SmallPair(rectangles.get(0), rectangles.get(1));
  }
}
