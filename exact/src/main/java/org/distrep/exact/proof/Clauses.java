package org.distrep.exact.proof;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The clauses proved so far. Each lists literals of which one at least is true: a case's number
 * says that it holds, and the negative that it does not.
 */
final class Clauses {
  private final List<int[]> proved = new ArrayList<>();

  int count() {
    return proved.size();
  }

  void add(Collection<Integer> literals) {
    proved.add(literals.stream().mapToInt(Integer::intValue).toArray());
  }

  boolean endInContradiction() {
    return !proved.isEmpty() && proved.get(proved.size() - 1).length == 0;
  }

  /**
   * Checks that a clause follows from the premises on the rest of the line. If all its literals
   * were false, each premise in turn must force one more literal, and the last must be false.
   */
  void checkResolution(Set<Integer> clause, CertificateReader words) throws IOException {
    Set<Integer> falsified = new HashSet<>(clause);
    int open;
    do {
      int number = words.integer();
      Rejection.unless(1 <= number && number <= count(), "a premise is not an earlier clause");
      open = 0;
      for (int literal : proved.get(number - 1)) {
        if (!falsified.contains(literal)) {
          Rejection.unless(open == 0, "a premise leaves more than one literal open");
          open = literal;
        }
      }
      falsified.add(-open);
    } while (open != 0 && words.hasNext());
    Rejection.unless(open == 0, "the premises do not end in a contradiction");
  }
}
