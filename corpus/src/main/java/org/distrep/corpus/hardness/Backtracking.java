package org.distrep.corpus.hardness;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.distrep.corpus.InputException;

/** A small search for a satisfying assignment: backtracking with unit propagation. */
final class Backtracking {
  private static final int MOST_STEPS = 10_000_000;

  private final List<List<Integer>> clauses;
  private final List<List<List<Integer>>> clausesOf = new ArrayList<>();
  // By variable: 1 for true, −1 for false and 0 for open.
  private final int[] values;
  private final List<Integer> trail = new ArrayList<>();
  private int steps;

  Backtracking(int variables, List<List<Integer>> clauses) {
    this.clauses = clauses;
    values = new int[variables + 1];
    IntStream.rangeClosed(0, variables).forEach(v -> clausesOf.add(new ArrayList<>()));
    clauses.forEach(clause -> clause.forEach(x -> clausesOf.get(Math.abs(x)).add(clause)));
  }

  Optional<List<Boolean>> solve() {
    // Where on the trail a variable was guessed true, and false is still to be tried.
    Deque<Integer> guesses = new ArrayDeque<>();
    boolean consistent = clauses.stream().allMatch(this::enforce) && propagate(0);
    int variable = 1;
    while (!consistent || variable < values.length) {
      if (!consistent) {
        if (guesses.isEmpty()) {
          return Optional.empty();
        }
        variable = undoFrom(guesses.pop());
        consistent = assume(-variable);
      } else if (values[variable] != 0) {
        variable++;
      } else {
        int mark = trail.size();
        consistent = assume(variable);
        // A guess whose consequences leave no clause half decided cannot be the wrong one.
        if (!consistent || !settlesItsClauses(mark)) {
          guesses.push(mark);
        }
      }
    }
    return Optional.of(IntStream.range(1, values.length).mapToObj(v -> values[v] > 0).toList());
  }

  private boolean assume(int literal) {
    set(literal);
    return propagate(trail.size() - 1);
  }

  private boolean propagate(int from) {
    for (int next = from; next < trail.size(); next++) {
      if (!clausesOf.get(trail.get(next)).stream().allMatch(this::enforce)) {
        return false;
      }
    }
    return true;
  }

  /** Sets a clause's last hope, if it is down to one. Tells whether it can still be satisfied. */
  private boolean enforce(List<Integer> clause) {
    if (++steps > MOST_STEPS) {
      throw new InputException("the formula is too hard for the built-in search");
    }
    List<Integer> hopes = clause.stream().filter(literal -> value(literal) >= 0).toList();
    if (hopes.size() == 1 && value(hopes.get(0)) == 0) {
      set(hopes.get(0));
    }
    return !hopes.isEmpty();
  }

  private boolean settlesItsClauses(int mark) {
    return trail.subList(mark, trail.size()).stream()
        .flatMap(variable -> clausesOf.get(variable).stream())
        .allMatch(clause -> clause.stream().anyMatch(literal -> value(literal) > 0));
  }

  /** Reopens the variables set since a guess, and returns the one guessed. */
  private int undoFrom(int mark) {
    int guessed = trail.get(mark);
    List<Integer> undone = trail.subList(mark, trail.size());
    undone.forEach(variable -> values[variable] = 0);
    undone.clear();
    return guessed;
  }

  private void set(int literal) {
    values[Math.abs(literal)] = Integer.signum(literal);
    trail.add(Math.abs(literal));
  }

  private int value(int literal) {
    return values[Math.abs(literal)] * Integer.signum(literal);
  }
}
