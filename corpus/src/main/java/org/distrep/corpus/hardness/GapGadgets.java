package org.distrep.corpus.hardness;

import java.util.List;
import org.distrep.corpus.Norm;
import org.distrep.corpus.hardness.Board.Choice;
import org.distrep.corpus.hardness.PlanarDrawing.Leg;

/**
 * The gap reduction, on horizontal and vertical segments at distance 1.
 *
 * <p>Its one part is the rail: a segment with single points, the pins, along it, so that its own
 * point must stay near an end. A false literal puts the point at the head, which drives the point
 * of each rail that starts there to its own head.
 */
final class GapGadgets extends Gadgets {
  private static final int ONE = 60;
  private static final int HALF = ONE / 2;
  private static final int THIRD = ONE / 3;
  // Just under 1 − √3/2, which keeps the end of one rail at distance 1 from the pins of the next.
  private static final int L2_OVERLAP = 2 * ONE / 15;
  private static final int STEM_X = 3 * HALF;
  // Leaves every stem enough gaps between pins to take up its odd thirds.
  private static final int ROW = 7 * ONE;

  private final Norm norm;

  GapGadgets(PlanarDrawing layout, Norm norm) {
    super(layout, ONE);
    this.norm = norm;
  }

  @Override
  void variable(int variable) {
    Spot rightEnd = new Spot(STEM_X, (long) -ROW * layout.row(variable));
    board.addVariable(rightEnd);
    for (int side : new int[] {1, -1}) {
      pin(PlanarDrawing.variableName(variable), rightEnd.plus(-ONE, 0).on(side));
      Spot stem = rightEnd;
      List<Leg> legs = layout.legsCarrying(side * variable);
      for (int i = 0; i < legs.size() - 1; i++) {
        stem = split(stem, legs.get(i));
      }
      if (!legs.isEmpty()) {
        Leg last = legs.get(legs.size() - 1);
        Spot corner = new Spot(STEM_X, y(last));
        link(last, stem, corner, ONE);
        wire(last, corner, ONE);
      }
    }
  }

  /** Leads a stem down to a leg's wire, and returns where the next stem starts. */
  private Spot split(Spot stem, Leg leg) {
    return switch (norm) {
      case L1 -> crossingSplit(stem, leg);
      case L2 -> parallelSplit(stem, leg, L2_OVERLAP);
      case LINF -> parallelSplit(stem, leg, 0);
    };
  }

  /** The stem ends between two rails that are 1 apart. One leads to the wire, one past it. */
  private Spot parallelSplit(Spot stem, Leg leg, int overlap) {
    Spot level = new Spot(STEM_X, y(leg));
    link(leg, stem, level.plus(0, 2 * ONE - overlap), ONE);
    link(leg, level.plus(HALF, 2 * ONE), level.plus(HALF, 0), ONE);
    wire(leg, level.plus(HALF, 0), ONE);
    link(leg, level.plus(-HALF, 2 * ONE), level.plus(-HALF, -ONE - overlap), ONE);
    return level.plus(0, -ONE);
  }

  /**
   * Two rails cross the stem's end in opposite directions. The one that is not the wire returns.
   */
  private Spot crossingSplit(Spot stem, Leg leg) {
    Spot end = new Spot(STEM_X, y(leg) - THIRD);
    link(leg, stem, end, ONE);
    wire(leg, end.plus(-THIRD, THIRD), ONE + THIRD);
    link(leg, end.plus(THIRD, 0), end.plus(-2 * ONE, 0), ONE + THIRD);
    link(leg, end.plus(-2 * ONE, 0), end.plus(-2 * ONE, -2 * ONE), ONE);
    link(leg, end.plus(-2 * ONE, -2 * ONE), end.plus(0, -2 * ONE), ONE);
    return end.plus(0, -2 * ONE);
  }

  @Override
  void clause(int clause) {
    String name = PlanarDrawing.clauseName(clause);
    List<Leg> legs = layout.legs(clause);
    Spot top = head(legs.get(PlanarDrawing.TOP));
    Spot bottom = head(legs.get(PlanarDrawing.BOTTOM));
    List<Choice> choices = legs.stream().map(leg -> new Choice(leg.literal(), head(leg))).toList();
    board.add(name, top, bottom, choices, top);
    for (long y = top.y() - ONE; y > bottom.y(); y -= ONE) {
      if (y != y(legs.get(PlanarDrawing.MIDDLE))) {
        pin(name, new Spot(top.x(), y).on(legs.get(0).side()));
      }
    }
  }

  private void link(Leg leg, Spot tail, Spot head, int firstPin) {
    String name = PlanarDrawing.variableName(Math.abs(leg.literal())) + " splitter";
    rail(name, leg, tail, head, firstPin);
  }

  private void wire(Leg leg, Spot tail, int firstPin) {
    rail(leg.name(), leg, tail, head(leg), firstPin);
  }

  /** Pins are 1 apart, but for a few gaps of up to 4/3 that take up what is left over. */
  private void rail(String name, Leg leg, Spot tail, Spot head, int firstPin) {
    board.addSwitch(name, leg.literal(), tail, head);
    long dx = head.x() - tail.x();
    long dy = head.y() - tail.y();
    long lastPin = Math.abs(dx + dy) - ONE;
    for (long at = firstPin; at <= lastPin; at += ONE + Math.min(THIRD, (lastPin - at) % ONE)) {
      pin(name, tail.plus(at * Long.signum(dx), at * Long.signum(dy)).on(leg.side()));
    }
  }

  private void pin(String owner, Spot spot) {
    board.addFixed(owner + " pin", spot, spot, spot);
  }

  /** Returns where a leg's wire meets its clause. */
  private Spot head(Leg leg) {
    return new Spot((6L + 2L * layout.depth(leg.clause())) * ONE, y(leg));
  }

  private long y(Leg leg) {
    return (long) -ROW * layout.row(leg);
  }
}
