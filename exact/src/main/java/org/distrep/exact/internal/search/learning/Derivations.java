package org.distrep.exact.internal.search.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.search.ints.IntSet;
import org.distrep.exact.internal.search.ints.Ints;
import org.distrep.exact.internal.search.proof.Literals;
import org.distrep.exact.internal.search.proof.Step;

/** Traces learned clauses to their premises, for the core and, if it is wanted, the proof. */
public final class Derivations {
  /** The memory of a step apart from its arrays, in words of four bytes. */
  private static final int STEP_WORDS = 26;

  private static final int WRITING_NANOS_PER_WORD = 40;
  private static final int COPYING_NANOS_PER_WORD = 10;

  /** Two searches may run while the proof of a third is kept. */
  private static final long MOST_BYTES = 48L << 20;

  private static final int SHARE_OF_HEAP = 8;

  private final Trail trail;
  private final boolean recording;
  private final IntSet visited = new IntSet();
  private final Ints pending = new Ints();
  private final List<CaseClause> premises = new ArrayList<>();
  private long words;
  private long wordsSetAside;

  Derivations(Trail trail, boolean recording) {
    this.trail = trail;
    this.recording = recording;
  }

  /** Returns a clause whose falsity would, by the reasons on the trail, make the conflict false. */
  CaseClause derive(int[] literals, CaseClause conflict) {
    collectPremises(literals, conflict);
    BitSet core = new BitSet();
    for (CaseClause premise : premises) {
      if (premise.core != null) {
        core.or(premise.core);
      }
    }
    return new CaseClause(literals, core, recording ? record(literals) : null);
  }

  /** Lists the premises depth first, so that each follows those it depends on. */
  private void collectPremises(int[] literals, CaseClause conflict) {
    visited.clear();
    premises.clear();
    for (int literal : literals) {
      visited.add(Literals.caseOf(literal));
    }
    pushCauses(conflict);
    while (!pending.isEmpty()) {
      int aCase = pending.pop();
      if (aCase < 0) {
        premises.add(trail.reason(~aCase));
      } else if (visited.add(aCase)) {
        pending.add(~aCase);
        pushCauses(trail.reason(aCase));
      }
    }
    premises.add(conflict);
  }

  private void pushCauses(CaseClause clause) {
    for (int literal : clause.literals) {
      if (!visited.contains(Literals.caseOf(literal))) {
        pending.add(Literals.caseOf(literal));
      }
    }
  }

  private Step record(int[] literals) {
    Step[] steps = new Step[premises.size()];
    Arrays.setAll(steps, k -> Objects.requireNonNull(premises.get(k).step));
    CaseClause last = premises.get(steps.length - 1);
    if (steps.length == 1 && last.literals.length == literals.length) {
      return steps[0];
    }
    charge(steps.length + literals.length);
    return Step.resolution(literals, steps);
  }

  /** Accounts for a recorded step with arrays of the given size. */
  public void charge(int arrayWords) {
    words += STEP_WORDS + arrayWords;
  }

  long writingNanos() {
    return (words - wordsSetAside) * WRITING_NANOS_PER_WORD
        + wordsSetAside * COPYING_NANOS_PER_WORD;
  }

  /** Tells whether the proof would not be written in time. */
  boolean isTooLarge(Budget budget) {
    return recording && writingNanos() > budget.nanosLeft();
  }

  /** Tells whether the steps since this last said so should leave memory. */
  boolean fillsItsMemory() {
    boolean full =
        recording
            && (words - wordsSetAside) * Integer.BYTES
                > Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP);
    wordsSetAside = full ? words : wordsSetAside;
    return full;
  }
}
