package org.distrep.properties;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Approximation;
import org.distrep.approx.Decision;
import org.distrep.approx.Outcome;
import org.distrep.approx.Placement;
import org.distrep.corpus.Answer;
import org.distrep.corpus.Distance;
import org.distrep.properties.Evidence.Comparison;

/** The claims about what {@code approx} reports beyond the paper's points and δ. */
final class ApproxClaims {
  private ApproxClaims() {}

  static Ruling searchEnd(Trial trial) {
    Approximation search = trial.ours();
    Distance delta = search.delta().orElseThrow();
    boolean truthful =
        switch (search.ending()) {
          case CRITICAL -> decide(trial, delta).critical();
          case BRACKETED, TOP -> decide(trial, delta).outcome() instanceof Outcome.Placed;
          case FALLBACK ->
              isOneNth(trial, delta) && !(decide(trial, delta).outcome() instanceof Outcome.Placed);
          case COINCIDENT -> delta.isZero();
          case TRIVIAL -> false;
        };
    return truthful
        ? new Ruling.Holds()
        : new Ruling.Violated(
            "The search ends at "
                + Words.of(delta)
                + " as "
                + search.ending()
                + ", which Placement does not bear out.");
  }

  static Ruling polish(Trial trial) {
    Approximation plain = trial.ours();
    Approximation polished = plain.polished();
    Distance before = plain.distance().orElseThrow();
    Distance after = polished.distance().orElseThrow();
    return Answer.reaching(before, plain.points())
        .fault(trial.instance())
        .or(() -> Answer.reaching(after, polished.points()).fault(trial.instance()))
        .or(
            () ->
                Optional.of("the distance falls to " + Words.of(after))
                    .filter(text -> after.compareTo(before) < 0))
        .or(() -> Optional.of("δ changes").filter(text -> !polished.delta().equals(plain.delta())))
        .<Ruling>map(
            fault ->
                new Ruling.Violated(
                    "In polishing points that reach " + Words.of(before) + ", " + fault + ".",
                    polished.points(),
                    List.of()))
        .orElseGet(Ruling.Holds::new);
  }

  static Ruling upperBound(Trial trial) {
    Distance bound = trial.ours().upperBound().orElseThrow();
    Comparison comparison = trial.evidence().compare(bound, true);
    if (comparison instanceof Comparison.Reached reached) {
      return new Ruling.Violated(
          "The upper bound is %s, but the better points reach %s."
              .formatted(Words.of(bound), Words.of(reached.witness().distance())),
          List.of(),
          reached.witness().points());
    }
    return comparison instanceof Comparison.Unreachable unreachable
        ? new Ruling.Holds(unreachable.remark())
        : trial.beyondOracle();
  }

  private static boolean isOneNth(Trial trial, Distance delta) {
    return trial
        .frame()
        .toFrame(delta)
        .equals(Distance.ofLength(trial.norm(), BigFraction.of(1, trial.instance().size())));
  }

  private static Decision decide(Trial trial, Distance delta) {
    return Placement.of(trial.instance(), trial.norm()).at(delta);
  }
}
