package org.distrep.properties.internal.claim;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.internal.evidence.OptimumComparison;
import org.distrep.properties.internal.evidence.Witness;
import org.distrep.properties.internal.result.ClaimCounts;
import org.distrep.properties.internal.result.ClaimOutcome;
import org.distrep.properties.internal.result.ExactFactor;
import org.distrep.properties.internal.result.RatioCounts;
import org.distrep.properties.internal.text.Phrases;
import org.distrep.properties.internal.trial.Call;
import org.distrep.properties.internal.trial.Reply;
import org.distrep.properties.internal.trial.Trial;
import org.distrep.properties.solver.Solution;

/** The claims that any solver is held to. */
final class SolverClaims {
  private static final String WITHIN_TOLERANCE = "judged with the tolerance for floating point";

  private SolverClaims() {}

  /** Judges one of the three claims that a call ends well. */
  static ClaimOutcome replies(List<Call<?>> calls, Claim claim) {
    ClaimOutcome outcome = new ClaimOutcome.Holds();
    for (Call<?> call : calls) {
      if (call instanceof Call.Failed<?> failed && failed.claim() == claim) {
        return new ClaimOutcome.Violated(failed.explanation());
      }
      outcome = call.result().isPresent() ? outcome : call.judge(value -> new ClaimOutcome.Holds());
    }
    return outcome;
  }

  static ClaimOutcome inside(Trial trial) {
    return trial.reply().judge(reply -> inside(trial.instance(), reply));
  }

  static ClaimOutcome separation(Trial trial) {
    return trial.reply().judge(reply -> separation(trial.instance(), reply));
  }

  static ClaimOutcome guarantee(Trial trial) {
    return trial.reply().judge(reply -> guarantee(trial, reply));
  }

  /** Returns a lower bound on δ* over the solver's δ, if its points are valid. */
  static Optional<Double> ratio(Trial trial) {
    return trial
        .reply()
        .result()
        .filter(reply -> trial.instance().size() >= 2 && isValid(trial.instance(), reply))
        .filter(reply -> !reply.tolerance().swamps(reply.achieved()))
        .flatMap(
            reply ->
                trial
                    .evidence()
                    .best()
                    .map(best -> RatioCounts.ratio(best.distance(), reply.achievedAtMost())));
  }

  private static ClaimOutcome inside(Instance instance, Reply reply) {
    Solution solution = reply.solution();
    boolean strictly = true;
    for (int i = 0; i < instance.size(); i++) {
      Rectangle rectangle = instance.get(i);
      Point point = solution.points().get(i);
      if (rectangle.contains(point)) {
        continue;
      }
      if (!reply
          .tolerance()
          .widen(rectangle, solution.isRounded(i, 0), solution.isRounded(i, 1))
          .contains(point)) {
        return new ClaimOutcome.Violated(
            "The point %s lies outside rectangle %s, %s."
                .formatted(point, instance.label(i), rectangle),
            solution.points(),
            List.of());
      }
      strictly = false;
    }
    if (strictly) {
      return new ClaimOutcome.Holds();
    }
    Rectangle box = instance.boundingBox();
    return byTolerance(reply, Norm.LINF.length(box.width(), box.height()));
  }

  private static ClaimOutcome separation(Instance instance, Reply reply) {
    if (reply.solution().delta().isEmpty()) {
      return new ClaimOutcome.Skipped("the solver states no δ");
    }
    Distance delta = reply.achieved();
    ClosestPair pair = reply.closest();
    if (pair.reaches(reply.tolerance().shorten(delta))) {
      return pair.reaches(delta) ? new ClaimOutcome.Holds() : byTolerance(reply, delta);
    }
    return new ClaimOutcome.Violated(
        "The solver states δ = %s, but its points for %s and %s are %s apart."
            .formatted(
                Phrases.brief(delta),
                instance.label(pair.first()),
                instance.label(pair.second()),
                Phrases.brief(pair.distance())),
        reply.solution().points(),
        List.of());
  }

  private static ClaimOutcome guarantee(Trial trial, Reply reply) {
    if (!isValid(trial.instance(), reply)) {
      return new ClaimOutcome.Skipped("the solver's points are not valid");
    }
    ExactFactor factor = trial.factor();
    OptimumComparison comparison =
        trial.evidence().compare(factor.times(reply.achievedAtMost()), true);
    if (comparison instanceof OptimumComparison.Reached reached) {
      return conviction(factor, reply, reached.witness());
    }
    // The solver's distance was rounded up to convict. To acquit, that must have been negligible.
    boolean coarse = reply.tolerance().swamps(reply.achieved());
    if (coarse || (reply.tolerance().isNone() && !reply.isAchievedExact())) {
      comparison = trial.evidence().compare(factor.times(reply.achieved()), true);
    }
    if (Stream.of(inside(trial.instance(), reply), separation(trial.instance(), reply))
        .anyMatch(ClaimCounts.TOO_COARSE::equals)) {
      return ClaimCounts.TOO_COARSE;
    }
    if (comparison instanceof OptimumComparison.Unreachable unreachable) {
      boolean rounded = !reply.tolerance().isNone() && unreachable.remark().isEmpty();
      return new ClaimOutcome.Holds(rounded ? WITHIN_TOLERANCE : unreachable.remark());
    }
    return coarse ? ClaimCounts.TOO_COARSE : trial.beyondOracle();
  }

  private static ClaimOutcome byTolerance(Reply reply, Distance measured) {
    return reply.tolerance().swamps(measured)
        ? ClaimCounts.TOO_COARSE
        : new ClaimOutcome.Holds(WITHIN_TOLERANCE);
  }

  private static ClaimOutcome conviction(ExactFactor factor, Reply reply, Witness better) {
    return new ClaimOutcome.Violated(
        "The solver %s %s, but the better points reach %s, which breaks the factor %s."
            .formatted(
                reply.solution().delta().isPresent() ? "states δ =" : "reaches",
                Phrases.brief(reply.achieved()),
                Phrases.brief(better.distance()),
                factor),
        reply.solution().points(),
        better.points());
  }

  private static boolean isValid(Instance instance, Reply reply) {
    return !(inside(instance, reply) instanceof ClaimOutcome.Violated
        || separation(instance, reply) instanceof ClaimOutcome.Violated);
  }
}
