package org.distrep.properties.internal.claim;

import java.util.Optional;
import org.distrep.corpus.Distance;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.internal.evidence.Witness;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.outcome.ExactFactor;
import org.distrep.properties.internal.result.RatioCounts;
import org.distrep.properties.internal.text.Phrases;
import org.distrep.properties.internal.trial.Allowance;
import org.distrep.properties.internal.trial.Reply;
import org.distrep.properties.internal.trial.Trial;

/** The claim that δ* is at most f times what the solver achieves. */
final class GuaranteeClaim {
  private GuaranteeClaim() {}

  static ClaimOutcome judge(Trial trial, Reply reply) {
    ClaimOutcome inside = ValidityClaims.inside(reply);
    ClaimOutcome validity = inside.or(ValidityClaims.separation(reply));
    if (validity instanceof ClaimOutcome.Violated) {
      Claim broken = inside instanceof ClaimOutcome.Violated ? Claim.INSIDE : Claim.SEPARATION;
      return new ClaimOutcome.Skipped("the solver's points are not valid", Optional.of(broken));
    }
    if (!trial.hasFactor()) {
      return new ClaimOutcome.Skipped(
          "the paper's factor does not hold "
              + (trial.instance().hasShapes() ? "on shapes" : "if an item is a bare point"));
    }
    ClaimOutcome outcome =
        new FactorBound(reply.achieved(), reply.achievedAtMost(), reply.tolerance(), true)
            .judge(
                trial,
                better ->
                    mayHaveMet(trial.factor(), reply, better)
                        ? ValidityClaims.TOO_CLOSE_TO_CALL
                        : conviction(trial.factor(), reply, better));
    return validity instanceof ClaimOutcome.Undecided ? outcome.or(validity) : outcome;
  }

  /** Returns a lower bound on δ* over what the solver achieves, if its points are valid. */
  static Optional<Double> ratio(Trial trial) {
    return Quality.measurable(trial)
        .flatMap(
            reply ->
                trial
                    .evidence()
                    .best()
                    .map(
                        best ->
                            Math.max(
                                1,
                                RatioCounts.ratio(best.distance(), reply.achieved())
                                    / trial.widening())));
  }

  /** The best points found to round to the solver's are no proof that there are none better. */
  private static boolean mayHaveMet(ExactFactor factor, Reply reply, Witness better) {
    Distance exact = factor.divide(better.distance());
    Distance needed = Allowance.lengthened(exact, reply.tolerance().on(exact).doubtful().negate());
    return reply.unrounded().isPresent()
        && reply.statedAtMost().stream().allMatch(stated -> stated.compareTo(needed) >= 0)
        && ValidityClaims.mayReach(reply, needed);
  }

  private static ClaimOutcome conviction(ExactFactor factor, Reply reply, Witness better) {
    Optional<Distance> stated = reply.solution().delta();
    Distance needed = factor.divide(better.distance());
    String explanation =
        "The solver %s %s, but the better points reach %s, which breaks the factor %s."
            .formatted(
                stated.isPresent() ? "states δ =" : "reaches",
                Phrases.brief(stated.orElse(reply.closest().distance()))
                    + reply
                        .unrounded()
                        .map(any -> ", or about " + reply.achieved().decimal() + " before rounding")
                        .orElse(""),
                Phrases.brief(better.distance()),
                factor);
    if (stated.isPresent() && reply.closest().reaches(needed)) {
      explanation +=
          " Its points reach %s, which the better ones would not convict: the guarantee is about the stated δ."
              .formatted(Phrases.brief(reply.closest().distance()));
    }
    return new ClaimOutcome.Violated(
            explanation + ValidityClaims.advice(reply, needed, reply.achieved()),
            reply.solution().points(),
            better.points())
        .stating(stated);
  }
}
