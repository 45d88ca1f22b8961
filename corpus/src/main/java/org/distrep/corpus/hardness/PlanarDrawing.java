package org.distrep.corpus.hardness;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A drawing of a formula without crossings. Rows count downwards: each variable has one, followed
 * by one for each of its legs, the positive ones first. A clause's depth is its column on its side.
 */
final class PlanarDrawing {
  static final int TOP = 0;
  static final int MIDDLE = 1;
  static final int BOTTOM = 2;

  /** The connection from a variable to a clause, which it enters at the top, middle or bottom. */
  record Leg(int literal, int clause, int place) {
    int side() {
      return Integer.signum(literal);
    }

    /** Returns the name that the rectangles of its wire carry. */
    String name() {
      return clauseName(clause) + " wire " + (place + 1);
    }
  }

  private final List<MonotoneClause> clauses;
  private final List<List<Leg>> legsOf = new ArrayList<>();
  private final int[] variableRows;
  private final int[][] legRows;
  private final int[] depths;

  PlanarDrawing(Formula formula) {
    clauses = formula.monotoneClauses();
    variableRows = new int[formula.variables() + 1];
    legRows = new int[clauses.size()][MonotoneClause.LEGS];
    depths = new int[clauses.size()];
    IntStream.rangeClosed(0, formula.variables()).forEach(v -> legsOf.add(new ArrayList<>()));
    for (int clause = 0; clause < clauses.size(); clause++) {
      legs(clause).forEach(leg -> legsOf.get(Math.abs(leg.literal)).add(leg));
    }
    int row = 0;
    for (int variable = 1; variable <= formula.variables(); variable++) {
      variableRows[variable] = row++;
      legsOf.get(variable).sort(planarOrder());
      for (Leg leg : legsOf.get(variable)) {
        legRows[leg.clause][leg.place] = row++;
      }
    }
    findDepths(1);
    findDepths(-1);
  }

  static String variableName(int variable) {
    return "x" + variable;
  }

  static String clauseName(int clause) {
    return "C" + (clause + 1);
  }

  int variables() {
    return variableRows.length - 1;
  }

  int clauses() {
    return clauses.size();
  }

  /** Returns a clause's legs from the top. */
  List<Leg> legs(int clause) {
    List<Integer> literals = clauses.get(clause).legs();
    return IntStream.range(0, MonotoneClause.LEGS)
        .mapToObj(place -> new Leg(literals.get(place), clause, place))
        .toList();
  }

  /** Returns the legs that carry a literal, from the top. */
  List<Leg> legsCarrying(int literal) {
    return legsOf.get(Math.abs(literal)).stream().filter(leg -> leg.literal == literal).toList();
  }

  /** Returns how many legs a variable has, on both sides. */
  int legCount(int variable) {
    return legsOf.get(variable).size();
  }

  int row(int variable) {
    return variableRows[variable];
  }

  int row(Leg leg) {
    return legRows[leg.clause][leg.place];
  }

  /** Returns 0 for a clause with none nested inside it, and else one more than any of those. */
  int depth(int clause) {
    return depths[clause];
  }

  /** Orders the legs at one variable, as brackets are: close, innermost first, and then open. */
  private Comparator<Leg> planarOrder() {
    return Comparator.comparingInt((Leg leg) -> -leg.side())
        .thenComparingInt(this::stage)
        .thenComparingLong(leg -> stage(leg) == 0 ? outerness(leg) : -outerness(leg))
        .thenComparingInt(Leg::place);
  }

  /** Clauses that end here come first, then one that passes, then those that start here. */
  private int stage(Leg leg) {
    MonotoneClause clause = clauses.get(leg.clause);
    int variable = Math.abs(leg.literal);
    if (variable == clause.top()) {
      return variable == clause.bottom() ? 2 : 3;
    }
    return variable == clause.bottom() ? 0 : 1;
  }

  /** Of two clauses with the same ends, one with a variable between them must be the inner. */
  private long outerness(Leg leg) {
    MonotoneClause clause = clauses.get(leg.clause);
    long size = 2L * (clause.bottom() - clause.top()) + (clause.middle() == clause.top() ? 1 : 0);
    return size * clauses.size() + leg.clause;
  }

  private void findDepths(int side) {
    Deque<Integer> open = new ArrayDeque<>();
    for (int variable = 1; variable <= variables(); variable++) {
      for (Leg leg : legsCarrying(side * variable)) {
        if (leg.place == TOP) {
          open.push(leg.clause);
        } else if (leg.place == BOTTOM) {
          int inner = open.pop();
          if (!open.isEmpty()) {
            depths[open.peek()] = Math.max(depths[open.peek()], depths[inner] + 1);
          }
        }
      }
    }
  }
}
