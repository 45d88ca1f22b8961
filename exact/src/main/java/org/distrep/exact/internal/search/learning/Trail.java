package org.distrep.exact.internal.search.learning;

import java.util.Arrays;
import org.distrep.exact.internal.search.ints.Ints;
import org.distrep.exact.internal.search.proof.Literals;
import org.jspecify.annotations.Nullable;

/** The literals that are true, in the order and with the reasons by which they became so. */
public final class Trail {
  private final CaseTheory geometry;
  private final Ints literals = new Ints();
  private final Ints levelStarts = new Ints();
  private boolean[] truth;
  private int[] levels;
  private @Nullable CaseClause[] reasons;
  private @Nullable Watchers[] watchers;
  private int caseCount;
  private int seenByClauses;
  private int seenByGeometry;

  Trail(CaseTheory geometry, int cases) {
    this.geometry = geometry;
    caseCount = cases;
    truth = new boolean[2 * cases];
    levels = new int[cases];
    reasons = new CaseClause[cases];
    watchers = new Watchers[2 * cases];
  }

  public int newCase() {
    if (caseCount == levels.length) {
      int capacity = 2 * caseCount + 2;
      truth = Arrays.copyOf(truth, 2 * capacity);
      levels = Arrays.copyOf(levels, capacity);
      reasons = Arrays.copyOf(reasons, capacity);
      watchers = Arrays.copyOf(watchers, 2 * capacity);
    }
    return caseCount++;
  }

  public boolean holds(int aCase) {
    return truth[Literals.holds(aCase)];
  }

  boolean fails(int aCase) {
    return truth[Literals.fails(aCase)];
  }

  public boolean isOpen(int aCase) {
    return !holds(aCase) && !fails(aCase);
  }

  int size() {
    return literals.size();
  }

  int literalAt(int index) {
    return literals.get(index);
  }

  int level() {
    return levelStarts.size();
  }

  int levelOf(int aCase) {
    return levels[aCase];
  }

  boolean isDecision(int aCase) {
    int level = levels[aCase];
    return level > 0 && Literals.caseOf(literals.get(levelStarts.get(level - 1))) == aCase;
  }

  /** Returns the clause that settled a case which is not a decision. */
  CaseClause reason(int aCase) {
    CaseClause reason = reasons[aCase];
    if (reason == null) {
      reason = geometry.explain(aCase);
      reasons[aCase] = reason;
    }
    return reason;
  }

  void replaceReason(int aCase, CaseClause reason) {
    reasons[aCase] = reason;
  }

  /** Opens a level on which the case is assumed to hold. */
  public void decide(int aCase) {
    geometry.openLevel();
    levelStarts.add(literals.size());
    assign(Literals.holds(aCase), null);
  }

  /** Makes a case fail. The geometry is asked why only if a conflict needs to know. */
  public void ruleOut(int aCase) {
    assign(Literals.fails(aCase), null);
  }

  void assign(int literal, @Nullable CaseClause reason) {
    truth[literal] = true;
    levels[Literals.caseOf(literal)] = level();
    reasons[Literals.caseOf(literal)] = reason;
    literals.add(literal);
  }

  void backtrack(int level) {
    if (level < level()) {
      while (literals.size() > levelStarts.get(level)) {
        truth[literals.pop()] = false;
      }
      levelStarts.truncate(level);
      seenByClauses = literals.size();
      seenByGeometry = literals.size();
      geometry.backtrack(level);
    }
  }

  /** Tells a geometry that has been reset about every literal again. */
  void replay() {
    seenByGeometry = 0;
  }

  /** Starts to propagate a clause, by watching its first two literals. */
  void watch(CaseClause clause) {
    watchersOf(clause.literals[0]).add(clause, clause.literals[1]);
    watchersOf(clause.literals[1]).add(clause, clause.literals[0]);
  }

  /** Draws every consequence of the clauses and the geometry. Returns a false clause, if any. */
  @Nullable CaseClause propagate() {
    do {
      while (seenByClauses < literals.size()) {
        Watchers list = watchers[Literals.negation(literals.get(seenByClauses))];
        CaseClause conflict = list == null ? null : visit(list, literals.get(seenByClauses));
        if (conflict != null) {
          return conflict;
        }
        seenByClauses++;
      }
      while (seenByGeometry < literals.size()) {
        int literal = literals.get(seenByGeometry++);
        CaseClause conflict =
            Literals.isPositive(literal) ? geometry.assume(Literals.caseOf(literal)) : null;
        if (conflict != null) {
          return conflict;
        }
      }
      geometry.ruleOutCases();
    } while (seenByClauses < literals.size());
    return null;
  }

  private @Nullable CaseClause visit(Watchers list, int trueLiteral) {
    int falseLiteral = Literals.negation(trueLiteral);
    for (int k = list.size - 1; k >= 0; k--) {
      if (truth[list.blockers[k]]) {
        continue;
      }
      CaseClause clause = list.clauses[k];
      int[] own = clause.literals;
      int other = own[0] ^ own[1] ^ falseLiteral;
      list.blockers[k] = other;
      if (truth[other]) {
        continue;
      }
      if (moveWatch(clause, other, falseLiteral)) {
        list.remove(k);
      } else if (truth[Literals.negation(other)]) {
        return clause;
      } else {
        assign(other, clause);
      }
    }
    return null;
  }

  private boolean moveWatch(CaseClause clause, int other, int falseLiteral) {
    int[] own = clause.literals;
    for (int k = 2; k < own.length; k++) {
      if (!truth[Literals.negation(own[k])]) {
        own[0] = other;
        own[1] = own[k];
        own[k] = falseLiteral;
        watchersOf(own[1]).add(clause, other);
        return true;
      }
    }
    return false;
  }

  /** Stops watching the clauses that are marked as forgotten. */
  void dropForgotten() {
    for (Watchers list : watchers) {
      for (int k = list == null ? -1 : list.size - 1; list != null && k >= 0; k--) {
        if (list.clauses[k].forgotten) {
          list.remove(k);
        }
      }
    }
  }

  private Watchers watchersOf(int literal) {
    Watchers list = watchers[literal];
    if (list == null) {
      list = new Watchers();
      watchers[literal] = list;
    }
    return list;
  }

  /** The clauses that watch one literal, each with a literal whose truth would satisfy it. */
  private static final class Watchers {
    CaseClause[] clauses = new CaseClause[2];
    int[] blockers = new int[2];
    int size;

    void add(CaseClause clause, int blocker) {
      if (size == clauses.length) {
        clauses = Arrays.copyOf(clauses, 2 * size);
        blockers = Arrays.copyOf(blockers, 2 * size);
      }
      clauses[size] = clause;
      blockers[size++] = blocker;
    }

    void remove(int index) {
      clauses[index] = clauses[--size];
      blockers[index] = blockers[size];
      // A forgotten clause that lingered here would keep its whole derivation in memory.
      Arrays.fill(clauses, size, size + 1, null);
    }
  }
}
