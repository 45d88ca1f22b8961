package org.distrep.corpus.hardness;

/** One reduction's way of turning the variables and clauses of a layout into segments. */
abstract class Gadgets {
  final PlanarDrawing layout;
  final Board board;

  Gadgets(PlanarDrawing layout, int unitsPerOne) {
    this.layout = layout;
    board = new Board(unitsPerOne);
  }

  /** Lays every gadget. It is called once. */
  final Board build() {
    for (int variable = 1; variable <= layout.variables(); variable++) {
      variable(variable);
    }
    for (int clause = 0; clause < layout.clauses(); clause++) {
      clause(clause);
    }
    return board;
  }

  /** Lays a variable, counted from 1. Its wires are laid either here or with their clauses. */
  abstract void variable(int variable);

  /** Lays a clause, counted from 0. */
  abstract void clause(int clause);
}
