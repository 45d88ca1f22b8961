package org.distrep.properties.internal.claim;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Answer;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.properties.internal.evidence.OptimumComparison;
import org.distrep.properties.internal.result.ClaimOutcome;
import org.distrep.properties.internal.result.RatioCounts;
import org.distrep.properties.internal.sweep.Sweep;
import org.distrep.properties.internal.sweep.Sweep.Gap;
import org.distrep.properties.internal.sweep.Sweep.Sample;
import org.distrep.properties.internal.text.Phrases;
import org.distrep.properties.internal.trial.Trial;

/** The claims about the paper's decision step, Placement(δ). */
final class DecisionClaims {
  private static final String PARTIAL =
      "checked near the δ found and near δ*/f, where a sweep of every event costs too much";
  // Of the successes in a long sweep, about this many have their points checked.
  private static final int PLACEMENTS_CHECKED = 64;

  private DecisionClaims() {}

  static ClaimOutcome placementValid(Trial trial) {
    return judge(
        trial,
        sweep -> {
          List<Sample> swept = sweep.samples().filter(Sample::placed).toList();
          int stride = (swept.size() / PLACEMENTS_CHECKED) | 1;
          Stream<Sample> spread =
              IntStream.range(0, swept.size()).filter(i -> i % stride == 0).mapToObj(swept::get);
          return Stream.of(
                  criticalValues(sweep), sweep.probes().stream().filter(Sample::placed), spread)
              .flatMap(samples -> samples)
              .flatMap(sample -> invalidity(sweep.even(), sample).stream());
        });
  }

  static ClaimOutcome failureBound(Trial trial) {
    return trial
        .sweep()
        .judge(
            sweep ->
                sweep
                    .leastFailure()
                    .map(delta -> failureBound(trial, sweep, delta))
                    .orElseGet(() -> holds(sweep)));
  }

  static ClaimOutcome closure(Trial trial) {
    return judge(trial, sweep -> sweep.gaps().stream().flatMap(gap -> closureFault(gap).stream()));
  }

  /** The bounds are the paper's. Its proof needs δ ≥ 1/n, so lower values are left out. */
  static ClaimOutcome criticalBits(Trial trial) {
    int n = trial.instance().size();
    BigInteger product = trial.frame().extent().multiply(BigInteger.valueOf(n));
    BigInteger bound =
        trial.norm().isSquared() ? product.pow(2).shiftLeft(3) : product.shiftLeft(2);
    Distance least = Distance.ofLength(trial.norm(), BigFraction.of(1, n));
    return judge(
        trial,
        sweep ->
            Stream.concat(
                    criticalValues(sweep),
                    sweep.samples().filter(sample -> sample.detectorSays(true)))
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
                .map(delta -> "The critical value " + delta + " has a term above " + bound + "."));
  }

  /** Returns a lower bound on δ* over the least δ at which the decision step failed. */
  static Optional<Double> ratio(Trial trial) {
    Optional<Distance> failure =
        trial.sweep().result().flatMap(Sweep::leastFailure).map(trial.frame()::toUser);
    return failure.flatMap(
        delta -> trial.evidence().best().map(best -> RatioCounts.ratio(best.distance(), delta)));
  }

  /** The least failing δ makes the strongest assertion, so it stands for all. */
  private static ClaimOutcome failureBound(Trial trial, Sweep sweep, Distance failing) {
    Distance delta = trial.frame().toUser(failing);
    OptimumComparison comparison = trial.evidence().compare(trial.factor().times(delta), false);
    if (comparison instanceof OptimumComparison.Reached reached) {
      return new ClaimOutcome.Violated(
          "Placement fails at δ = %s, but the better points reach %s, which breaks the factor %s."
              .formatted(
                  Phrases.brief(delta),
                  Phrases.brief(reached.witness().distance()),
                  trial.factor()),
          List.of(),
          reached.witness().points());
    }
    if (comparison instanceof OptimumComparison.Unreachable unreachable) {
      return unreachable.remark().isEmpty()
          ? holds(sweep)
          : new ClaimOutcome.Holds(unreachable.remark());
    }
    return trial.beyondOracle();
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

  private static Optional<String> invalidity(Instance even, Sample sample) {
    return Answer.reaching(sample.delta(), sample.attempt().points().orElseThrow())
        .fault(even)
        .map(fault -> "Placement succeeds at δ = " + sample.delta() + ", but " + fault + ".");
  }

  private static Stream<Sample> criticalValues(Sweep sweep) {
    return sweep.gaps().stream().filter(Gap::startsCritical).map(Gap::left);
  }

  /** Rules by the first fault found, which is worded in the paper's coordinates. */
  private static ClaimOutcome judge(Trial trial, Function<Sweep, Stream<String>> faults) {
    return trial
        .sweep()
        .judge(
            sweep -> {
              Optional<String> fault = faults.apply(sweep).findFirst();
              if (fault.isEmpty()) {
                return holds(sweep);
              }
              boolean moved = !sweep.even().rectangles().equals(trial.instance().rectangles());
              return new ClaimOutcome.Violated(
                  fault.get()
                      + (moved ? " This is after the shift and scale into even integers." : ""));
            });
  }

  private static ClaimOutcome holds(Sweep sweep) {
    return new ClaimOutcome.Holds(sweep.complete() ? "" : PARTIAL);
  }

  private static String outcome(Sample sample) {
    return sample.placed() ? "succeeds" : "fails";
  }
}
