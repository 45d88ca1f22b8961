package org.distrep.exact.internal.search.disc;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.ints.IntSet;
import org.distrep.exact.internal.search.learning.CaseClause;
import org.distrep.exact.internal.search.learning.Derivations;
import org.distrep.exact.internal.search.proof.Inequality;
import org.distrep.exact.internal.search.proof.Step;

/** Turns what the boxes and the linear program show in L2 into clauses, and steps of a proof. */
final class DiscLemmas {
  private static final int WORDS_PER_NUMBER = 50;

  private final Frame frame;
  private final Derivations derivations;
  private final boolean recording;
  private final IntSet cases = new IntSet();
  private final IntSet traced = new IntSet();

  DiscLemmas(Frame frame, Derivations derivations, boolean recording) {
    this.frame = frame;
    this.derivations = derivations;
    this.recording = recording;
  }

  /** Returns the clause against a cone that has no room between the given bounds. */
  CaseClause noRoom(Cone cone, List<NarrowedBoxes.Bound> bounds) {
    List<Step.Narrowing> narrowings = trace(bounds, 0);
    cases.add(cone.number);
    return CaseClause.against(
        cases.toArray(), recording ? Step.empty(narrowings, cone.number) : null);
  }

  /** Returns the clause against the chords of a program's support, under the given weights. */
  CaseClause sum(
      Relaxation relaxation, IntFunction<BigFraction> weights, List<NarrowedBoxes.Bound> bounds) {
    int[] terms = relaxation.support();
    List<Step.Narrowing> narrowings = trace(bounds, terms.length);
    List<Cone> cones = IntStream.of(terms).mapToObj(relaxation.cones::get).toList();
    for (int s = 0; s < terms.length; s++) {
      int aCase = cones.get(s).number;
      cases.add(aCase);
      terms[s] = Inequality.CHORD.of(aCase);
    }
    // A certificate measures a difference in the pair's size, and the program does not.
    IntFunction<BigFraction> multipliers =
        s ->
            weights
                .apply(s)
                .multiply(frame.pairSize(cones.get(s).first, cones.get(s).second).width());
    return CaseClause.against(
        cases.toArray(), recording ? Step.sum(narrowings, terms, multipliers) : null);
  }

  /** Collects the cases behind some bounds. For a proof, returns the narrowings in their order. */
  private List<Step.Narrowing> trace(List<NarrowedBoxes.Bound> bounds, int otherNumbers) {
    cases.clear();
    traced.clear();
    TreeMap<Integer, Step.Narrowing> narrowings = new TreeMap<>();
    List<NarrowedBoxes.Bound> pending = new ArrayList<>(bounds);
    while (!pending.isEmpty()) {
      NarrowedBoxes.Bound bound = pending.remove(pending.size() - 1);
      Cone cone = bound.cone();
      if (cone != null && traced.add(bound.index())) {
        cases.add(cone.number);
        pending.addAll(bound.causes());
        if (recording) {
          double edge = bound.node() % 4 < 2 ? bound.value() : -bound.value();
          narrowings.put(bound.index(), new Step.Narrowing(cone.number, bound.node(), edge));
        }
      }
    }
    derivations.charge(WORDS_PER_NUMBER * (narrowings.size() + otherNumbers));
    return List.copyOf(narrowings.values());
  }
}
