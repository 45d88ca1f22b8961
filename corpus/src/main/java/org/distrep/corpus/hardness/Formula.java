package org.distrep.corpus.hardness;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.distrep.corpus.InputException;

/**
 * A formula of monotone rectilinear planar 3-SAT. Each clause has one to three variables, all plain
 * or all negated. With the variables in a column, in order, the clauses of each sign can be drawn
 * on their own side without a crossing.
 */
public final class Formula {
  private static final int QUOTED_LITERALS = 8;
  private static final int MOST_VARIABLES = 10_000;
  private static final int MOST_CLAUSES = 10_000;

  private final int variables;
  private final List<MonotoneClause> clauses;

  private Formula(int variables, List<MonotoneClause> clauses) {
    this.variables = variables;
    this.clauses = List.copyOf(clauses);
  }

  /**
   * Returns the formula with the given clauses. A literal is a variable's number, counted from 1,
   * with a minus if it is negated.
   *
   * @throws InputException naming the clauses at fault, if it is not of this kind; or if there are
   *     no variables, or more than 10,000 variables or clauses
   */
  public static Formula of(int variables, List<List<Integer>> clauses) {
    requireSize(variables, clauses.size());
    List<MonotoneClause> accepted = new ArrayList<>();
    for (List<Integer> literals : clauses) {
      MonotoneClause clause = clause(variables, literals, accepted.size());
      for (int other = 0; other < accepted.size(); other++) {
        if (clause.crosses(accepted.get(other))) {
          throw new InputException(
              "%s and %s cross: the formula is not planar in this order of the variables"
                  .formatted(label(other, clauses.get(other)), label(accepted.size(), literals)));
        }
      }
      accepted.add(clause);
    }
    return new Formula(variables, accepted);
  }

  /**
   * Reads a DIMACS CNF file, whose numbering of the variables gives the layout.
   *
   * @throws InputException if the file cannot be read or is malformed, or as {@link #of} does
   */
  public static Formula readDimacs(Path file) {
    return Dimacs.read(file);
  }

  /**
   * Returns a random formula. A clause that would cross another is drawn again, so the more clauses
   * there are for each variable, the shorter they get, and the rarer satisfiable formulas are.
   *
   * @throws InputException unless there are 1 to 10,000 variables and 0 to 10,000 clauses
   */
  public static Formula random(int variables, int clauses, long seed) {
    requireSize(variables, clauses);
    Random random = new Random(seed);
    List<MonotoneClause> accepted = new ArrayList<>();
    while (accepted.size() < clauses) {
      MonotoneClause clause = randomClause(variables, random);
      if (accepted.stream().noneMatch(clause::crosses)) {
        accepted.add(clause);
      }
    }
    return new Formula(variables, accepted);
  }

  /** Returns the number of variables. */
  public int variables() {
    return variables;
  }

  /** Returns the clauses in their order, each with its distinct literals by ascending variable. */
  public List<List<Integer>> clauses() {
    return clauses.stream().map(MonotoneClause::literals).toList();
  }

  /**
   * Tells whether an assignment, of the variables in order, satisfies every clause.
   *
   * @throws IllegalArgumentException if it has the wrong length
   */
  public boolean isSatisfiedBy(List<Boolean> assignment) {
    if (assignment.size() != variables) {
      throw new IllegalArgumentException(
          assignment.size() + " values for " + variables + " variables");
    }
    return clauses.stream().allMatch(clause -> clause.isSatisfiedBy(assignment));
  }

  /**
   * Returns a satisfying assignment, or nothing if there is none.
   *
   * @throws InputException if a plain backtracking search cannot tell within ten million steps
   */
  public Optional<List<Boolean>> satisfyingAssignment() {
    return new Backtracking(variables, clauses()).solve();
  }

  /** Returns the text that {@link #readDimacs} reads. */
  public String toDimacs() {
    return clauses.stream()
        .map(clause -> clause + " 0\n")
        .collect(Collectors.joining("", "p cnf " + variables + " " + clauses.size() + "\n", ""));
  }

  @Override
  public String toString() {
    return clauses().toString();
  }

  List<MonotoneClause> monotoneClauses() {
    return clauses;
  }

  static void requireSize(int variables, int clauses) {
    if (variables < 1 || variables > MOST_VARIABLES || clauses < 0 || clauses > MOST_CLAUSES) {
      throw new InputException(
          "a formula has 1 to %s variables and 0 to %s clauses, not %s and %s"
              .formatted(MOST_VARIABLES, MOST_CLAUSES, variables, clauses));
    }
  }

  private static MonotoneClause clause(int variables, List<Integer> literals, int index) {
    if (literals.stream().anyMatch(x -> x == 0 || x > variables || x < -variables)) {
      throw new InputException(
          label(index, literals) + " has a variable outside 1 to " + variables);
    }
    try {
      return MonotoneClause.of(literals);
    } catch (InputException e) {
      throw new InputException(label(index, literals) + " " + e.getMessage(), e);
    }
  }

  /** Most clauses span a few variables and some span many, so that they nest. */
  private static MonotoneClause randomClause(int variables, Random random) {
    int span =
        Math.min(variables, 4 << Integer.numberOfTrailingZeros(random.nextInt() | (1 << 12)));
    int first = 1 + random.nextInt(variables - span + 1);
    int sign = random.nextBoolean() ? 1 : -1;
    return MonotoneClause.of(
        random.ints(MonotoneClause.LEGS, first, first + span).mapToObj(v -> sign * v).toList());
  }

  private static String label(int index, List<Integer> literals) {
    String end = literals.size() > QUOTED_LITERALS ? " ...)" : ")";
    return literals.stream()
        .limit(QUOTED_LITERALS)
        .map(String::valueOf)
        .collect(Collectors.joining(" ", "clause " + (index + 1) + " (", end));
  }
}
