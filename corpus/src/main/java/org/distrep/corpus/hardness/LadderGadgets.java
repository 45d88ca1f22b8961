package org.distrep.corpus.hardness;

import java.util.List;
import org.distrep.corpus.hardness.Board.Choice;
import org.distrep.corpus.hardness.PlanarDrawing.Leg;

/**
 * The reduction with unit horizontal segments in L1 and L2.
 *
 * <p>In a ladder the opposite ends of consecutive rungs are exactly δ apart, so its points zigzag
 * in one of two ways. In a wire the segments repeat every δ, so a point at the forward end drives
 * the next one there too. Segments are placed by their centres.
 */
final class LadderGadgets extends Gadgets {
  /**
   * The measures of one norm, in units of which a segment has {@code length}.
   *
   * @param period δ
   * @param rise the distance between rungs
   * @param drop how far the clause segment lies below its middle wire
   */
  record Measures(int length, int period, int rise, int drop) {
    static final Measures L1 = new Measures(2, 4, 2, 0);
    // The triple 5, 12, 13, times ten.
    static final Measures L2 = new Measures(50, 130, 120, 52);
  }

  // Even, so that every wire leaves a rung on the same end as the variable's own.
  private static final int RUNGS_PER_ROW = 4;
  private static final int PERIODS_PER_COLUMN = 3;

  private final Measures measures;
  private final int half;

  LadderGadgets(PlanarDrawing layout, Measures measures) {
    super(layout, measures.length);
    this.measures = measures;
    half = measures.length / 2;
  }

  @Override
  void variable(int variable) {
    Spot top = new Spot(0, y(layout.row(variable)));
    board.addVariable(top.plus(half, 0));
    int rungs = Math.max(1, RUNGS_PER_ROW * layout.legCount(variable));
    for (int rung = 1; rung <= rungs; rung++) {
      Spot centre = top.plus(0, (long) -measures.rise * rung);
      segment(PlanarDrawing.variableName(variable) + " ladder", variable, centre, rung % 2 == 0);
    }
  }

  /**
   * Three false points cover the clause segment: the middle wire's its near end, the top wire's its
   * far end, and the bottom wire's, from below, all that lies between.
   */
  @Override
  void clause(int clause) {
    Leg top = layout.legs(clause).get(PlanarDrawing.TOP);
    Leg middle = layout.legs(clause).get(PlanarDrawing.MIDDLE);
    Leg bottom = layout.legs(clause).get(PlanarDrawing.BOTTOM);
    int column = PERIODS_PER_COLUMN * (layout.depth(clause) + 1);
    long x = (long) column * measures.period;
    long level = y(layout.row(middle));

    wire(top, column + 1);
    Spot farTop = new Spot(x + measures.period + measures.length, y(layout.row(top)));
    ladder(top, farTop.plus(0, -measures.rise), level);
    wire(middle, column - 1);
    wire(bottom, column - 1);
    ladder(
        bottom,
        new Spot(x, y(layout.row(bottom)) + measures.rise / 2),
        level - 3 * measures.rise / 2);

    Spot centre = new Spot(x + half, level - measures.drop);
    Spot near = centre.plus(-half, 0);
    Spot far = centre.plus(half, 0);
    List<Choice> choices =
        List.of(new Choice(bottom.literal(), centre), new Choice(middle.literal(), near));
    board.add(PlanarDrawing.clauseName(clause), near, far, choices, far);
  }

  private void wire(Leg leg, int segments) {
    for (long k = 1; k <= segments; k++) {
      segment(leg.name(), leg.literal(), new Spot(k * measures.period, y(layout.row(leg))), true);
    }
  }

  /** Adds rungs up or down to a height. The first is false at its forward end. */
  private void ladder(Leg leg, Spot first, long lastY) {
    long climb = lastY - first.y();
    for (long rung = 0; rung <= Math.abs(climb) / measures.rise; rung++) {
      Spot centre = first.plus(0, rung * measures.rise * Long.signum(climb));
      segment(leg.name(), leg.literal(), centre, rung % 2 == 0);
    }
  }

  private void segment(String name, int literal, Spot centre, boolean falseIsForward) {
    int toFalse = falseIsForward ? half : -half;
    board.addSwitch(name, literal, centre.plus(-toFalse, 0), centre.plus(toFalse, 0));
  }

  private long y(int row) {
    return (long) -RUNGS_PER_ROW * measures.rise * row;
  }
}
