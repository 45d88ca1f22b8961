package org.distrep.corpus.hardness;

import java.util.List;
import java.util.stream.IntStream;
import org.distrep.corpus.hardness.Board.Choice;
import org.distrep.corpus.hardness.PlanarDrawing.Leg;

/**
 * The reduction with unit horizontal segments in L∞, at δ = 1/2.
 *
 * <p>Points keep to columns 1/2 apart, of which a segment spans three, and heights are in sixths.
 * Two points clash when they share a column and differ in height by at most 2. In the false setting
 * each segment finds two of its columns held by the two segments before it, and must take the
 * third.
 */
final class LatticeGadgets extends Gadgets {
  private static final int SIXTHS = 6;
  private static final int COLUMN = 3;
  // Ladders repeat every three rungs, so the distance between wires is a multiple of three.
  private static final int PERIOD = 3;
  private static final int ROW = 3 * PERIOD;
  private static final int CLAUSE_WIDTH = 6;

  private final int firstClauseColumn;

  LatticeGadgets(PlanarDrawing layout) {
    super(layout, SIXTHS);
    int mostLegs =
        IntStream.rangeClosed(-layout.variables(), layout.variables())
            .map(literal -> layout.legsCarrying(literal).size())
            .max()
            .orElseThrow();
    // Each leg moves the next outwards by two columns, and a wire needs eight to reach its height.
    firstClauseColumn = 2 * mostLegs + 12;
  }

  /** Two triples hold the point of a seventh segment at its middle, which the eighth must avoid. */
  @Override
  void variable(int variable) {
    String name = PlanarDrawing.variableName(variable);
    long y = height(layout.row(variable)) - 2;
    board.addVariable(spot(1, y));
    board.addFixed(name + " anchor", spot(-1, y + 1), spot(1, y + 1), spot(0, y + 1));
    for (int side : new int[] {1, -1}) {
      for (int column = 1; column <= 3; column++) {
        board.addFixed(
            name + " anchor", spot(side, y + 3), spot(3 * side, y + 3), spot(side * column, y + 3));
      }
      staircase(side * variable, y);
    }
  }

  /** Leads a literal down a ladder to each of its legs, where a wire forks off. */
  private void staircase(int literal, long y) {
    Track stairs =
        new Track(PlanarDrawing.variableName(Math.abs(literal)) + " ladder", literal, 0, y);
    for (Leg leg : layout.legsCarrying(literal)) {
      if (stairs.column == 0) {
        stairs.advance();
      }
      stairs.descendBelow(height(layout.row(leg)));
      wire(leg, new Track(leg.name(), literal, stairs.column, stairs.upper));
    }
  }

  private void wire(Leg leg, Track track) {
    long level = height(layout.row(layout.legs(leg.clause()).get(PlanarDrawing.MIDDLE)));
    int clause = clauseColumn(leg.clause());
    long y = height(layout.row(leg));
    switch (leg.place()) {
      case PlanarDrawing.TOP -> {
        track.run(y, clause + 1);
        track.ladder(y - 2, level);
      }
      case PlanarDrawing.MIDDLE -> track.run(y, clause - 2);
      default -> {
        track.run(y + 1, clause - 2);
        track.ladder(y + 2, level - 4);
      }
    }
  }

  /** The middle, bottom and top wires hold its near, middle and far column when they are false. */
  @Override
  void clause(int clause) {
    List<Leg> legs = layout.legs(clause);
    Spot centre =
        spot(clauseColumn(clause), height(layout.row(legs.get(PlanarDrawing.MIDDLE))) - 2);
    Spot near = centre.plus(-COLUMN, 0);
    Spot far = centre.plus(COLUMN, 0);
    List<Choice> choices =
        List.of(
            new Choice(legs.get(PlanarDrawing.BOTTOM).literal(), centre),
            new Choice(legs.get(PlanarDrawing.MIDDLE).literal(), near));
    board.add(PlanarDrawing.clauseName(clause), near, far, choices, far);
  }

  /**
   * A chain of segments being laid. Those in even columns are on its upper line, the rest below.
   */
  private final class Track {
    private final String name;
    private final int literal;
    // The middle column of the latest segment.
    private int column;
    private long upper;

    Track(String name, int literal, int column, long upper) {
      this.name = name;
      this.literal = literal;
      this.column = column;
      this.upper = upper;
    }

    /** Lays a horizontal wire up to a column, rising by a sixth at a time to a height. */
    void run(long y, int lastColumn) {
      while (column < lastColumn) {
        if (column % 2 == 1 && upper < y) {
          upper++;
        }
        advance();
      }
    }

    void advance() {
      column++;
      segment(column, upper - column % 2, 0, 1);
    }

    /** Goes down a ladder to just below a height, and leaves it outwards. */
    void descendBelow(long y) {
      long last = y - 1 - Math.floorMod(y + 1 - upper, PERIOD);
      ladder(upper - 2, last);
      column++;
      upper = last;
      advance();
    }

    /** Lays rungs over the next column. Their points take its three columns in rotation. */
    void ladder(long firstY, long lastY) {
      for (int rung = 0; rung <= Math.abs(lastY - firstY); rung++) {
        long y = firstY + (long) rung * Long.signum(lastY - firstY);
        segment(column + 1, y, (rung + 1) % PERIOD - 1, (rung + 2) % PERIOD - 1);
      }
    }

    private void segment(int middle, long y, int ifTrue, int ifFalse) {
      board.add(
          name,
          spot(middle - 1, y),
          spot(middle + 1, y),
          List.of(new Choice(literal, spot(middle + ifTrue, y))),
          spot(middle + ifFalse, y));
    }
  }

  private int clauseColumn(int clause) {
    return firstClauseColumn + CLAUSE_WIDTH * layout.depth(clause);
  }

  private static long height(int row) {
    return (long) -ROW * row;
  }

  private static Spot spot(int column, long y) {
    return new Spot((long) COLUMN * column, y);
  }
}
