package org.distrep.properties.internal.claim;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Approximation;
import org.distrep.approx.Decision;
import org.distrep.approx.Outcome;
import org.distrep.approx.Placement;
import org.distrep.corpus.Answer;
import org.distrep.corpus.Distance;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.text.Phrases;
import org.distrep.properties.internal.trial.Trial;

/** The claims about what {@code approx} reports beyond the paper's points and δ. */
final class ApproxClaims {
  private ApproxClaims() {}

  static ClaimOutcome searchEnd(Trial trial) {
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
        ? new ClaimOutcome.Holds()
        : new ClaimOutcome.Violated(
            "The search ends at "
                + Phrases.brief(delta)
                + " as "
                + search.ending()
                + ", which Placement does not bear out.");
  }

  static ClaimOutcome polish(Trial trial) {
    Approximation plain = trial.ours();
    Approximation polished = trial.polished();
    Distance before = plain.distance().orElseThrow();
    Distance after = polished.distance().orElseThrow();
    return Answer.reaching(before, plain.points())
        .fault(trial.instance())
        .or(() -> Answer.reaching(after, polished.points()).fault(trial.instance()))
        .or(
            () ->
                Optional.of("the distance falls to " + Phrases.brief(after))
                    .filter(text -> after.compareTo(before) < 0))
        .or(() -> Optional.of("δ changes").filter(text -> !polished.delta().equals(plain.delta())))
        .<ClaimOutcome>map(
            fault ->
                new ClaimOutcome.Violated(
                    "In polishing points that reach " + Phrases.brief(before) + ", " + fault + ".",
                    polished.points(),
                    List.of()))
        .orElseGet(ClaimOutcome.Holds::new);
  }

  static ClaimOutcome upperBound(Trial trial) {
    return OptimumClaims.upperBound(
        trial, trial.ours().upperBound().orElseThrow(), "The upper bound is");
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
