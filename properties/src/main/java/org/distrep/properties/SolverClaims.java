package org.distrep.properties;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;
import org.distrep.properties.Evidence.Comparison;
import org.distrep.properties.solver.Solution;

/** The claims that any solver is held to. */
final class SolverClaims {
  private static final String WITHIN_TOLERANCE = "judged with the tolerance for floating point";

  private SolverClaims() {}

  /** Judges one of the three claims that a call ends well. */
  static Ruling replies(Trial trial, Claim claim) {
    Ruling ruling = new Ruling.Holds();
    for (Call<?> call : trial.consultSolver()) {
      if (call instanceof Call.Failed<?> failed && failed.claim() == claim) {
        return new Ruling.Violated(failed.explanation());
      }
      ruling = call.result().isPresent() ? ruling : call.judge(value -> new Ruling.Holds());
    }
    return ruling;
  }

  static Ruling inside(Trial trial) {
    return trial.reply().judge(reply -> inside(trial.instance(), reply));
  }

  static Ruling separation(Trial trial) {
    return trial.reply().judge(reply -> separation(trial.instance(), reply));
  }

  static Ruling guarantee(Trial trial) {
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
                    .map(best -> Words.ratio(best.distance(), reply.achievedAtMost())));
  }

  private static Ruling inside(Instance instance, Reply reply) {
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
        return new Ruling.Violated(
            "The point %s lies outside rectangle %s, %s."
                .formatted(point, instance.label(i), rectangle),
            solution.points(),
            List.of());
      }
      strictly = false;
    }
    if (strictly) {
      return new Ruling.Holds();
    }
    Rectangle box = instance.boundingBox();
    return byTolerance(reply, Norm.LINF.length(box.width(), box.height()));
  }

  private static Ruling separation(Instance instance, Reply reply) {
    if (reply.solution().delta().isEmpty()) {
      return new Ruling.Skipped("the solver states no δ");
    }
    Distance delta = reply.achieved();
    ClosestPair pair = reply.closest();
    if (pair.reaches(reply.tolerance().shorten(delta))) {
      return pair.reaches(delta) ? new Ruling.Holds() : byTolerance(reply, delta);
    }
    return new Ruling.Violated(
        "The solver states δ = %s, but its points for %s and %s are %s apart."
            .formatted(
                Words.of(delta),
                instance.label(pair.first()),
                instance.label(pair.second()),
                Words.of(pair.distance())),
        reply.solution().points(),
        List.of());
  }

  private static Ruling guarantee(Trial trial, Reply reply) {
    if (!isValid(trial.instance(), reply)) {
      return new Ruling.Skipped("the solver's points are not valid");
    }
    Factor factor = trial.factor();
    Comparison comparison = trial.evidence().compare(factor.times(reply.achievedAtMost()), true);
    if (comparison instanceof Comparison.Reached reached) {
      return conviction(factor, reply, reached.witness());
    }
    // The solver's distance was rounded up to convict. To acquit, that must have been negligible.
    boolean coarse = reply.tolerance().swamps(reply.achieved());
    if (coarse || (reply.tolerance().isNone() && !reply.isAchievedExact())) {
      comparison = trial.evidence().compare(factor.times(reply.achieved()), true);
    }
    if (Stream.of(inside(trial.instance(), reply), separation(trial.instance(), reply))
        .anyMatch(Tolerance.TOO_COARSE::equals)) {
      return Tolerance.TOO_COARSE;
    }
    if (comparison instanceof Comparison.Unreachable unreachable) {
      boolean rounded = !reply.tolerance().isNone() && unreachable.remark().isEmpty();
      return new Ruling.Holds(rounded ? WITHIN_TOLERANCE : unreachable.remark());
    }
    return coarse ? Tolerance.TOO_COARSE : trial.beyondOracle();
  }

  private static Ruling byTolerance(Reply reply, Distance measured) {
    return reply.tolerance().swamps(measured)
        ? Tolerance.TOO_COARSE
        : new Ruling.Holds(WITHIN_TOLERANCE);
  }

  private static Ruling conviction(Factor factor, Reply reply, Witness better) {
    return new Ruling.Violated(
        "The solver %s %s, but the better points reach %s, which breaks the factor %s."
            .formatted(
                reply.solution().delta().isPresent() ? "states δ =" : "reaches",
                Words.of(reply.achieved()),
                Words.of(better.distance()),
                factor),
        reply.solution().points(),
        better.points());
  }

  private static boolean isValid(Instance instance, Reply reply) {
    return !(inside(instance, reply) instanceof Ruling.Violated
        || separation(instance, reply) instanceof Ruling.Violated);
  }
}
