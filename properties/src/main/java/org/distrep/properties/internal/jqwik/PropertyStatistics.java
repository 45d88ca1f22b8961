package org.distrep.properties.internal.jqwik;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsCoverage;
import org.distrep.exact.Engine;
import org.distrep.properties.internal.evidence.EngineOracle;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.result.RatioProfile;
import org.distrep.properties.internal.text.Phrases;

/** What the cases of one property came to. jqwik fails the property if too few were decided. */
final class PropertyStatistics {
  private static final double LEAST_PERCENT_HELD = 50;
  private static final double MOST_PERCENT_UNDECIDED = 10;
  private static final String HELD = "held";
  private static final String UNDECIDED = "undecided";

  private final List<Double> ratios = new ArrayList<>();
  private final Set<String> reasons = new TreeSet<>();
  private Optional<String> leftOut = Optional.empty();
  private Optional<String> firstUndecided = Optional.empty();
  private long cases;
  private long held;
  private long certified;
  private long undecided;

  /** Notes a case that the property does not concern. */
  void leaveOut(String reason) {
    leftOut = Optional.of(reason);
  }

  void record(ClaimOutcome outcome, Optional<Double> ratio, Engine engine) {
    if (outcome.equals(ClaimOutcome.Skipped.NO_DELTA)) {
      leaveOut(ClaimOutcome.Skipped.NO_DELTA.reason());
      return;
    }
    if (cases++ == 0) {
      Statistics.label(PropertyRun.OUTCOMES).coverage(this::requireCoverage);
    }
    Statistics.label(PropertyRun.OUTCOMES).collect(count(outcome, engine));
    ratio.ifPresent(ratios::add);
    ratio.ifPresent(
        value ->
            Statistics.label("δ*/δ")
                .collect(value <= 1 ? "1 or less" : "up to " + (long) Math.ceil(value)));
  }

  /** Gives no reason where so much is undecided that the check of coverage is to fail instead. */
  Optional<String> undecided() {
    return firstUndecided
        .filter(
            any ->
                100.0 * undecided <= MOST_PERCENT_UNDECIDED * cases
                    && 100.0 * held >= LEAST_PERCENT_HELD * cases)
        .map(reason -> "undecided: " + reason);
  }

  Optional<String> whyNothingWasJudged() {
    return leftOut.filter(any -> cases == 0);
  }

  /** Prints one line, where jqwik prints its own reports. */
  void print(String label, String seed) {
    if (cases == 0) {
      return;
    }
    String spread =
        ratios.isEmpty()
            ? ""
            : "; δ*/δ median %s, worst %s"
                .formatted(Phrases.ratio(quantile(0.5)), Phrases.ratio(quantile(1)));
    System.out.println(
        "%s  held on %s of %s%s%s (seed %s)"
            .formatted(
                label,
                held,
                cases,
                certified == 0 ? "" : ", " + certified + " certified",
                spread,
                seed));
  }

  private double quantile(double share) {
    return RatioProfile.quantile(ratios.stream().mapToDouble(Double::doubleValue), share);
  }

  private String count(ClaimOutcome outcome, Engine engine) {
    if (outcome instanceof ClaimOutcome.Holds holds) {
      held++;
      certified += holds.basis().certified() ? 1 : 0;
      boolean passedOn = holds.basis().remarks().contains(EngineOracle.passedOn(engine));
      return passedOn ? reason(EngineOracle.passedOn(engine)) : HELD;
    }
    if (outcome instanceof ClaimOutcome.Undecided open) {
      firstUndecided = firstUndecided.or(() -> Optional.of(open.reason()));
      undecided++;
      return UNDECIDED;
    }
    return reason(((ClaimOutcome.Skipped) outcome).reason());
  }

  private String reason(String text) {
    reasons.add(text);
    return text;
  }

  private void requireCoverage(StatisticsCoverage coverage) {
    coverage
        .check(HELD)
        .percentage((Consumer<Double>) share -> require(share >= LEAST_PERCENT_HELD, share, HELD));
    coverage
        .check(UNDECIDED)
        .percentage(
            (Consumer<Double>) share -> require(share <= MOST_PERCENT_UNDECIDED, share, UNDECIDED));
  }

  private void require(boolean enough, double percent, String outcome) {
    if (!enough) {
      throw new AssertionError(
          "The property decides too little: %s of its cases are %s. Narrow the inputs in configure(). For example: %s"
              .formatted(
                  Phrases.percent(percent / 100),
                  outcome.equals(HELD) ? "known to hold" : outcome,
                  firstUndecided.or(() -> reasons.stream().findFirst()).orElse("")));
    }
  }
}
