package org.distrep.properties.internal.claim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rectangle;
import org.distrep.properties.internal.evidence.Bounds;
import org.distrep.properties.internal.outcome.Basis;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.trial.Trial;

/**
 * Relations between the optima of related instances, which the oracle must respect. In L2 its
 * answers are enclosures, and a law holds when they are consistent with it.
 */
final class OracleLaws {

  private static final BigFraction SHIFT = BigFraction.of(-7, 3);
  private static final BigFraction SCALE = BigFraction.of(5, 3);

  /** States that {@code lesser} is at most {@code factor} times {@code greater}. */
  private record AtMost(String change, Bounds lesser, BigFraction factor, Bounds greater) {
    boolean isRefuted() {
      return lesser.lower().squared().compareTo(greater.upper().times(factor).squared()) > 0;
    }
  }

  private final Trial trial;
  private final Instance instance;
  private final Bounds base;
  private final List<AtMost> relations = new ArrayList<>();

  private OracleLaws(Trial trial) {
    this.trial = trial;
    this.instance = trial.evidence().bottleneck().instance();
    this.base = trial.evidence().bottleneck().bounds();
  }

  static ClaimOutcome symmetry(Trial trial) {
    OracleLaws laws = new OracleLaws(trial);
    Instance instance = laws.instance;
    List<Rectangle> reversed = new ArrayList<>(instance.rectangles());
    Collections.reverse(reversed);
    List<Rectangle> swapped =
        instance.rectangles().stream()
            .map(r -> new Rectangle(r.ymin(), r.xmin(), r.ymax(), r.xmax()))
            .toList();
    laws.scales("reversing the order", Instance.of(reversed), BigFraction.ONE);
    laws.scales("swapping the axes", Instance.of(swapped), BigFraction.ONE);
    laws.scales("reflecting x", instance.map(BigFraction::negate, y -> y), BigFraction.ONE);
    laws.scales("shifting by -7/3", instance.map(SHIFT::add, SHIFT::add), BigFraction.ONE);
    laws.scales("scaling by 5/3", instance.map(SCALE::multiply, SCALE::multiply), SCALE);
    return laws.outcome();
  }

  static ClaimOutcome monotone(Trial trial) {
    OracleLaws laws = new OracleLaws(trial);
    List<Rectangle> rectangles = laws.instance.rectangles();
    List<Rectangle> grown = new ArrayList<>(rectangles);
    grown.set(0, rectangles.get(0).union(rectangles.get(1)));
    laws.neverFalls("growing the first rectangle over the second", grown);
    if (rectangles.size() > 2) {
      laws.neverFalls("removing the first rectangle", rectangles.subList(1, rectangles.size()));
    }
    return laws.outcome();
  }

  /** Each norm answers for the link of the chain that starts at it. */
  static ClaimOutcome normOrder(Trial trial) {
    OracleLaws laws = new OracleLaws(trial);
    Norm next =
        switch (trial.norm()) {
          case LINF -> Norm.L2;
          case L2 -> Norm.L1;
          case L1 -> Norm.LINF;
        };
    Bounds other = trial.evidence().boundsOf(laws.instance, next);
    BigFraction factor = BigFraction.of(next == Norm.LINF ? 2 : 1);
    laws.relations.add(new AtMost("changing the norm to " + next.id(), laws.base, factor, other));
    return laws.outcome();
  }

  private void scales(String change, Instance changed, BigFraction factor) {
    Bounds other = trial.evidence().boundsOf(changed, trial.norm());
    relations.add(new AtMost(change, other, factor, base));
    relations.add(new AtMost(change, base, factor.reciprocal(), other));
  }

  private void neverFalls(String change, List<Rectangle> changed) {
    relations.add(
        new AtMost(
            change,
            base,
            BigFraction.ONE,
            trial.evidence().boundsOf(Instance.of(changed), trial.norm())));
  }

  private ClaimOutcome outcome() {
    for (AtMost relation : relations) {
      if (relation.isRefuted()) {
        Bounds after = relation.lesser.equals(base) ? relation.greater : relation.lesser;
        return new ClaimOutcome.Violated(
            "The oracle finds δ* %s, but %s after %s.".formatted(base, after, relation.change));
      }
    }
    if (!relations.stream()
        .allMatch(relation -> relation.lesser.converged() && relation.greater.converged())) {
      return trial.beyondOracle();
    }
    return new ClaimOutcome.Holds(
        relations.stream()
            .map(relation -> relation.lesser.basis().and(relation.greater.basis()))
            .reduce(base.basis(), Basis::and));
  }
}
