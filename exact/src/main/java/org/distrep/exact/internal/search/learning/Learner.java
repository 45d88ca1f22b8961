package org.distrep.exact.internal.search.learning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.distrep.exact.internal.search.ints.IntSet;
import org.distrep.exact.internal.search.ints.Ints;
import org.distrep.exact.internal.search.proof.Literals;
import org.distrep.exact.internal.search.proof.Step;
import org.jspecify.annotations.Nullable;

/**
 * Turns each conflict into a clause and jumps back to where that clause first applies, past every
 * branch that the conflict did not use. This is conflict-driven clause learning, with the first
 * unique implication point.
 */
final class Learner {
  private static final int MINIMISING_DEPTH = 12;
  private static final int LASTING_GLUE = 3;
  private static final int FIRST_CAPACITY = 8_000;
  private static final int CAPACITY_GROWTH = 250;
  private static final int MOST_CAPACITY = 100_000;

  private final Trail trail;
  private final Derivations derivations;
  private final IntConsumer blame;
  private final List<CaseClause> learned = new ArrayList<>();
  private final IntSet implied = new IntSet();
  private final IntSet independent = new IntSet();
  private final IntSet levels = new IntSet();
  private final Ints literals = new Ints();
  private int capacity = FIRST_CAPACITY;
  private int factCount;

  /** Takes a listener for the cases that take part in a conflict. */
  Learner(Trail trail, Derivations derivations, IntConsumer blame) {
    this.trail = trail;
    this.derivations = derivations;
    this.blame = blame;
  }

  /** Resolves a false clause. Returns the empty clause if no decision led to it, else null. */
  @Nullable CaseClause resolve(CaseClause conflict) {
    int level = 0;
    for (int literal : conflict.literals) {
      level = Math.max(level, levelOf(literal));
    }
    trail.backtrack(level);
    if (level == 0) {
      settleFacts();
      return derivations.derive(new int[0], conflict);
    }
    analyse(conflict);
    minimise();
    assertClause(derivations.derive(literals.toArray(), conflict));
    return null;
  }

  /** Gives each literal of level 0 a clause of its own as its reason, so it is derived once. */
  void settleFacts() {
    for (; factCount < trail.size(); factCount++) {
      int literal = trail.literalAt(factCount);
      int aCase = Literals.caseOf(literal);
      trail.replaceReason(aCase, derivations.derive(new int[] {literal}, trail.reason(aCase)));
    }
  }

  /**
   * Returns the derivations of the learned clauses and of the facts, which hold nearly all others
   * in memory.
   */
  Stream<Step> lastingSteps() {
    return Stream.concat(
            learned.stream(),
            IntStream.range(0, factCount)
                .mapToObj(index -> trail.reason(Literals.caseOf(trail.literalAt(index)))))
        .map(clause -> Objects.requireNonNull(clause.step));
  }

  private void analyse(CaseClause conflict) {
    implied.clear();
    literals.clear();
    literals.add(0);
    int pending = expand(conflict);
    for (int index = trail.size() - 1; ; index--) {
      int literal = trail.literalAt(index);
      if (implied.contains(Literals.caseOf(literal))) {
        if (--pending == 0) {
          literals.set(0, Literals.negation(literal));
          return;
        }
        pending += expand(trail.reason(Literals.caseOf(literal)));
      }
    }
  }

  /** Collects the new literals of earlier levels, and counts those of the current one. */
  private int expand(CaseClause clause) {
    clause.used = true;
    int current = 0;
    for (int literal : clause.literals) {
      if (levelOf(literal) > 0 && implied.add(Literals.caseOf(literal))) {
        blame.accept(Literals.caseOf(literal));
        if (levelOf(literal) == trail.level()) {
          current++;
        } else {
          literals.add(literal);
        }
      }
    }
    return current;
  }

  /** Drops the literals that follow from the others. */
  private void minimise() {
    independent.clear();
    levels.clear();
    for (int k = 0; k < literals.size(); k++) {
      levels.add(levelOf(literals.get(k)));
    }
    int kept = 1;
    for (int k = 1; k < literals.size(); k++) {
      if (!followsFromClause(Literals.caseOf(literals.get(k)), MINIMISING_DEPTH)) {
        literals.set(kept++, literals.get(k));
      }
    }
    literals.truncate(kept);
  }

  private boolean followsFromClause(int aCase, int depth) {
    if (depth == 0 || trail.isDecision(aCase) || !levels.contains(trail.levelOf(aCase))) {
      return false;
    }
    for (int literal : trail.reason(aCase).literals) {
      int cause = Literals.caseOf(literal);
      if (cause == aCase || trail.levelOf(cause) == 0 || implied.contains(cause)) {
        continue;
      }
      if (independent.contains(cause) || !followsFromClause(cause, depth - 1)) {
        independent.add(cause);
        return false;
      }
      implied.add(cause);
    }
    return true;
  }

  private void assertClause(CaseClause clause) {
    int[] own = clause.literals;
    levels.clear();
    for (int k = 1; k < own.length; k++) {
      clause.glue += levels.add(levelOf(own[k])) ? 1 : 0;
      if (levelOf(own[k]) > levelOf(own[1])) {
        int latest = own[k];
        own[k] = own[1];
        own[1] = latest;
      }
    }
    trail.backtrack(own.length == 1 ? 0 : levelOf(own[1]));
    trail.assign(own[0], clause);
    if (own.length > 1) {
      trail.watch(clause);
      keep(clause);
    }
  }

  private void keep(CaseClause clause) {
    if (learned.size() >= capacity) {
      forgetHalf();
      capacity = Math.min(MOST_CAPACITY, capacity + CAPACITY_GROWTH);
    }
    clause.used = true;
    learned.add(clause);
  }

  private void forgetHalf() {
    learned.sort(Comparator.comparingInt(c -> c.used ? c.glue : c.glue + LASTING_GLUE));
    List<CaseClause> worse = learned.subList(learned.size() / 2, learned.size());
    worse.forEach(clause -> clause.forgotten = true);
    worse.clear();
    learned.forEach(clause -> clause.used = false);
    trail.dropForgotten();
  }

  private int levelOf(int literal) {
    return trail.levelOf(Literals.caseOf(literal));
  }
}
