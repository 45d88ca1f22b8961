package org.distrep.corpus.hardness;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;

/** The segments of a construction, each with the place of its point under any assignment. */
final class Board {
  private static final int MOST_SEGMENTS = 1_000_000;

  /** Where a point goes if a literal is true. */
  record Choice(int literal, Spot spot) {}

  /** A segment, whose point takes the first choice that applies. */
  private record Piece(String name, Spot from, Spot to, List<Choice> choices, Spot otherwise) {
    Spot spot(List<Boolean> assignment) {
      return choices.stream()
          .filter(choice -> MonotoneClause.holds(choice.literal, assignment))
          .map(Choice::spot)
          .findFirst()
          .orElse(otherwise);
    }
  }

  private final int unitsPerOne;
  private final List<Piece> pieces = new ArrayList<>();
  private final List<Integer> variablePieces = new ArrayList<>();

  Board(int unitsPerOne) {
    this.unitsPerOne = unitsPerOne;
  }

  /** Adds the next variable's own segment, centred on the y-axis, with true at its left end. */
  void addVariable(Spot rightEnd) {
    variablePieces.add(pieces.size());
    int variable = variablePieces.size();
    addSwitch(PlanarDrawing.variableName(variable), variable, rightEnd.on(-1), rightEnd);
  }

  /** Adds a segment on a literal's side whose point is at one end or the other. */
  void addSwitch(String name, int literal, Spot ifTrue, Spot ifFalse) {
    add(name, ifTrue, ifFalse, List.of(new Choice(literal, ifTrue)), ifFalse);
  }

  /** Adds a segment with choices for literals of one sign, and puts it on their side. */
  void add(String name, Spot from, Spot to, List<Choice> choices, Spot otherwise) {
    int side = Integer.signum(choices.get(0).literal);
    List<Choice> sided = choices.stream().map(c -> new Choice(c.literal, c.spot.on(side))).toList();
    add(new Piece(name, from.on(side), to.on(side), sided, otherwise.on(side)));
  }

  /** Adds a segment, as it stands, whose point does not depend on the assignment. */
  void addFixed(String name, Spot from, Spot to, Spot point) {
    add(new Piece(name, from, to, List.of(), point));
  }

  Instance instance() {
    return new Instance(
        pieces.stream().map(this::rectangle).toList(), pieces.stream().map(Piece::name).toList());
  }

  List<Point> points(List<Boolean> assignment) {
    return pieces.stream()
        .map(piece -> piece.spot(assignment))
        .map(spot -> Point.of(exact(spot.x()), exact(spot.y())))
        .toList();
  }

  /** Returns the index of each variable's own segment. */
  List<Integer> variablePieces() {
    return variablePieces;
  }

  private void add(Piece piece) {
    if (pieces.size() == MOST_SEGMENTS) {
      throw new InputException("the reduction needs more than " + MOST_SEGMENTS + " segments");
    }
    pieces.add(piece);
  }

  private Rectangle rectangle(Piece piece) {
    return Rectangle.spanning(
        exact(piece.from.x()), exact(piece.from.y()), exact(piece.to.x()), exact(piece.to.y()));
  }

  private BigFraction exact(long units) {
    return BigFraction.of(units, unitsPerOne);
  }
}
