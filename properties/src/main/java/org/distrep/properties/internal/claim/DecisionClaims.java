package org.distrep.properties.internal.claim;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Point;
import org.distrep.properties.internal.evidence.Witness;
import org.distrep.properties.internal.outcome.Basis;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.result.RatioCounts;
import org.distrep.properties.internal.schedule.Lazy;
import org.distrep.properties.internal.sweep.Sweep;
import org.distrep.properties.internal.sweep.Sweep.Gap;
import org.distrep.properties.internal.sweep.Sweep.Sample;
import org.distrep.properties.internal.sweep.SweepPlan;
import org.distrep.properties.internal.text.Phrases;
import org.distrep.properties.internal.trial.Allowance;
import org.distrep.properties.internal.trial.Call;
import org.distrep.properties.internal.trial.Decisions;
import org.distrep.properties.internal.trial.Reply;
import org.distrep.properties.internal.trial.Rounding;
import org.distrep.properties.internal.trial.Tolerance;
import org.distrep.properties.internal.trial.Trial;
import org.distrep.properties.solver.Solution;

/**
 * The claims about a decision step, Placement(δ). They speak of the rectangles that it was sent.
 */
final class DecisionClaims {
  private static final String PARTIAL =
      "checked near the δ found and near δ*/f, where a sweep of every event costs too much";
  private static final String SOME_DECLINED =
      "the step declined some values of δ, and was judged on the others";
  private static final ClaimOutcome BETWEEN_DOUBLES =
      new ClaimOutcome.Undecided(
          "a step in floating point errs at an event that no double holds; if it is exact, give --tolerance 0");
  private static final int DOUBLE_BITS = 53;

  private DecisionClaims() {}

  static ClaimOutcome placementValid(Trial trial, Decisions decisions) {
    Sweep sweep = decisions.sweep();
    if (!sweep.declines().isEmpty() && sweep.samples().stream().noneMatch(Sample::placed)) {
      return new ClaimOutcome.Skipped(ClaimOutcome.DECLINED + sweep.declines().get(0));
    }
    Lazy<Tolerance> tolerance = new Lazy<>(() -> trial.toleranceOn(sweep.plan().sent()));
    return sweep.samples().stream()
        .filter(Sample::placed)
        .map(sample -> validity(trial, sweep.plan().sent(), sample, tolerance::get))
        .reduce(holds(sweep), ClaimOutcome::or);
  }

  /** The least failing δ makes the strongest assertion, so it stands for all. */
  static ClaimOutcome failureBound(Trial trial, Decisions decisions) {
    Sweep sweep = decisions.sweep();
    Optional<Distance> failing = sweep.leastFailure();
    if (failing.isEmpty()) {
      return holds(sweep);
    }
    Distance delta = sweep.plan().toCase(failing.get());
    Tolerance tolerance =
        decisions.floating() ? trial.toleranceOn(trial.instance()) : Tolerance.NONE;
    Distance atMost = Allowance.lengthened(delta, tolerance.on(delta).doubtful());
    ClaimOutcome outcome =
        new FactorBound(delta, atMost, tolerance, false)
            .judge(trial, better -> conviction(trial, sweep, better));
    return outcome instanceof ClaimOutcome.Holds proved
        ? new ClaimOutcome.Holds(limited(proved.basis(), sweep))
        : outcome;
  }

  /** A step in doubles is asked a slightly different δ unless a double holds the event exactly. */
  static ClaimOutcome closure(Decisions decisions) {
    Sweep sweep = decisions.sweep();
    List<Gap> gaps = sweep.gaps();
    if (gaps.isEmpty() && !sweep.declines().isEmpty()) {
      return new ClaimOutcome.Skipped(ClaimOutcome.DECLINED + sweep.declines().get(0));
    }
    return gaps.stream()
        .flatMap(
            gap ->
                closureFault(gap).stream()
                    .<ClaimOutcome>map(
                        fault ->
                            decisions.floating() && !(isDouble(gap.left()) && isDouble(gap.right()))
                                ? BETWEEN_DOUBLES
                                : new ClaimOutcome.Violated(fault)))
        .reduce(holds(sweep), ClaimOutcome::or);
  }

  /** The bounds are the paper's. Its proof needs δ ≥ 1/n, so lower values are left out. */
  static ClaimOutcome criticalBits(Trial trial, Decisions decisions) {
    Sweep sweep = decisions.sweep();
    int n = trial.instance().size();
    BigInteger product = trial.frame().extent().multiply(BigInteger.valueOf(n));
    BigInteger bound =
        trial.norm().isSquared() ? product.pow(2).shiftLeft(3) : product.shiftLeft(2);
    Distance least = Distance.ofLength(trial.norm(), BigFraction.of(1, n));
    return Stream.concat(
            criticalValues(sweep),
            sweep.samples().stream().filter(sample -> sample.detectorSays(true)))
        .map(Sample::delta)
        .filter(delta -> delta.compareTo(least) >= 0)
        .filter(
            delta ->
                delta
                        .measure()
                        .getNumerator()
                        .max(delta.measure().getDenominator())
                        .compareTo(bound)
                    > 0)
        .<ClaimOutcome>map(
            delta ->
                new ClaimOutcome.Violated(
                        "The critical value " + delta + " has a term above " + bound + ".")
                    .at(Optional.of(delta)))
        .findFirst()
        .orElseGet(() -> holds(sweep));
  }

  /** Returns a lower bound on δ* over the least δ at which the decision step failed. */
  static Optional<Double> ratio(Trial trial) {
    Optional<Distance> failure =
        trial
            .decisions()
            .map(Decisions::sweep)
            .flatMap(sweep -> sweep.leastFailure().map(sweep.plan()::toCase));
    return failure.flatMap(
        delta -> trial.evidence().best().map(best -> RatioCounts.ratio(best.distance(), delta)));
  }

  private static Optional<String> closureFault(Gap gap) {
    if (gap.inside().placed() && !gap.right().placed()) {
      return Optional.of(
          "Placement fails at δ = %s but succeeds at %s, and no event lies between: the success interval is open on the right."
              .formatted(gap.right().delta(), gap.inside().delta()));
    }
    if (gap.left().detectorSays(!gap.startsCritical())) {
      return Optional.of(
          "Placement %s at δ = %s and %s just above, at %s, but the detector says that δ is %s."
              .formatted(
                  outcome(gap.left()),
                  gap.left().delta(),
                  outcome(gap.inside()),
                  gap.inside().delta(),
                  gap.startsCritical() ? "not critical" : "critical"));
    }
    return gap.inside().detectorSays(true)
        ? Optional.of(
            "The detector calls δ = " + gap.inside().delta() + " critical, but it is no event.")
        : Optional.empty();
  }

  private static ClaimOutcome validity(
      Trial trial, Instance sent, Sample sample, Supplier<Tolerance> tolerance) {
    Solution claimed = sample.attempt().solution().orElseThrow().withDelta(sample.delta());
    Call<Reply> reply =
        Reply.of(claimed, sent, trial.norm(), tolerance, Rounding.of(trial.rules()));
    ClaimOutcome outcome =
        reply instanceof Call.Failed<Reply> malformed
            ? malformed.violation()
            : reply.judge(
                placed ->
                    ValidityClaims.inside(placed)
                        .or(ValidityClaims.separation(placed, sample.delta(), "Its")));
    return outcome instanceof ClaimOutcome.Violated violated
        ? violated
            .after("Placement succeeds at δ = " + sample.delta() + ". ")
            .at(Optional.of(sample.delta()))
        : outcome;
  }

  private static ClaimOutcome conviction(Trial trial, Sweep sweep, Witness better) {
    List<Point> points = sweep.plan().toSent(better.points());
    return new ClaimOutcome.Violated(
            "Placement fails at δ = %s, but the better points reach %s, which breaks the factor %s."
                .formatted(
                    Phrases.exact(sweep.leastFailure().orElseThrow()),
                    Phrases.brief(ClosestPair.of(points, trial.norm()).orElseThrow().distance()),
                    trial.factor()),
            List.of(),
            points)
        .at(sweep.leastFailure());
  }

  /** In L2 the pitch is irrational, so no event is met exactly. */
  private static boolean isDouble(Sample sample) {
    BigFraction value = sample.delta().measure();
    return !sample.delta().norm().isSquared()
        && value.getDenominator().bitCount() == 1
        && value.getNumerator().bitLength() <= DOUBLE_BITS;
  }

  private static Stream<Sample> criticalValues(Sweep sweep) {
    return sweep.gaps().stream().filter(Gap::startsCritical).map(Gap::left);
  }

  private static ClaimOutcome holds(Sweep sweep) {
    return new ClaimOutcome.Holds(limited(Basis.PLAIN, sweep));
  }

  private static Basis limited(Basis basis, Sweep sweep) {
    Basis taken = sweep.declines().isEmpty() ? basis : basis.noting(SOME_DECLINED);
    return sweep.plan().extent() == SweepPlan.Extent.COMPLETE ? taken : taken.noting(PARTIAL);
  }

  private static String outcome(Sample sample) {
    return sample.placed() ? "succeeds" : "fails";
  }
}
