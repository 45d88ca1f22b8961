package org.distrep.corpus.hardness;

import java.util.List;
import java.util.stream.Collectors;
import org.distrep.corpus.InputException;

/**
 * A monotone clause, by the variables of its three legs, ascending. One with fewer variables
 * repeats its first.
 *
 * @param sign 1 if its literals are positive, −1 if negative
 */
record MonotoneClause(int sign, int top, int middle, int bottom) {
  static final int LEGS = 3;

  /**
   * Takes literals as DIMACS writes them.
   *
   * @throws InputException unless they have one sign and one to three variables
   */
  static MonotoneClause of(List<Integer> literals) {
    List<Integer> variables = literals.stream().map(Math::abs).distinct().sorted().toList();
    if (variables.isEmpty() || variables.size() > LEGS) {
      throw new InputException("has " + variables.size() + " variables, but must have 1 to 3");
    }
    int sign = Integer.signum(literals.get(0));
    if (literals.stream().anyMatch(literal -> Integer.signum(literal) != sign)) {
      throw new InputException("is not monotone: it mixes positive and negative literals");
    }
    int last = variables.size() - 1;
    return new MonotoneClause(
        sign, variables.get(0), variables.get(Math.max(0, last - 1)), variables.get(last));
  }

  /** Returns the literal of each leg, from the top. */
  List<Integer> legs() {
    return List.of(sign * top, sign * middle, sign * bottom);
  }

  List<Integer> literals() {
    return legs().stream().distinct().toList();
  }

  boolean isSatisfiedBy(List<Boolean> assignment) {
    return legs().stream().anyMatch(literal -> holds(literal, assignment));
  }

  static boolean holds(int literal, List<Boolean> assignment) {
    return assignment.get(Math.abs(literal) - 1) == (literal > 0);
  }

  /** Tells whether the two cannot both be drawn: on one side, and neither apart nor nested. */
  boolean crosses(MonotoneClause other) {
    boolean apart = bottom <= other.top || other.bottom <= top;
    return sign == other.sign && !apart && !hasRoomFor(other) && !other.hasRoomFor(this);
  }

  private boolean hasRoomFor(MonotoneClause inner) {
    return (top <= inner.top && inner.bottom <= middle)
        || (middle <= inner.top && inner.bottom <= bottom);
  }

  @Override
  public String toString() {
    return literals().stream().map(String::valueOf).collect(Collectors.joining(" "));
  }
}
