package org.distrep.properties.internal.campaign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.inputs.Trait;
import org.distrep.properties.internal.claim.Judge;
import org.distrep.properties.internal.format.FailureJson;
import org.distrep.properties.internal.result.ClaimCounts;
import org.distrep.properties.internal.result.ClaimKey;
import org.distrep.properties.internal.result.ClaimOutcome;
import org.distrep.properties.internal.result.Failure;
import org.distrep.properties.internal.result.Findings;
import org.distrep.properties.internal.result.Header;
import org.distrep.properties.internal.result.Origin;
import org.distrep.properties.internal.result.ReducedFailure;
import org.distrep.properties.internal.shrink.FailureReducer;
import org.distrep.properties.internal.trial.Rules;
import org.distrep.properties.internal.trial.Watchdog;

/** Counts the outcomes of a campaign and keeps its simplest failures, then makes its result. */
final class Ledger {
  private static final int FAILURES_KEPT = 4;

  private final Settings settings;
  private final Rules rules;
  private final Plan plan;
  private final Map<ClaimKey, ClaimCounts> tallies = new TreeMap<>();
  private final Map<ClaimKey, List<Failure>> failures = new TreeMap<>();
  private final Map<String, Long> coverage = new LinkedHashMap<>();
  private final Map<Norm, Long> casesByNorm = new EnumMap<>(Norm.class);

  Ledger(Settings settings, Rules rules, Plan plan) {
    this.settings = settings;
    this.rules = rules;
    this.plan = plan;
    Arrays.stream(Trait.values()).forEach(trait -> coverage.put(trait.id(), 0L));
    settings.norms.forEach(
        norm -> Judge.applicable(rules, norm).forEach(claim -> tally(claim, norm)));
  }

  void record(JudgedCase judged) {
    Norm norm = judged.norm();
    casesByNorm.merge(norm, 1L, Long::sum);
    judged.traits().forEach(trait -> coverage.merge(trait.id(), 1L, Long::sum));
    judged
        .ratios()
        .forEach((claim, ratio) -> tally(claim, norm).ratios().add(ratio, judged.instance()));
    judged
        .outcomes()
        .forEach(
            (claim, outcome) -> {
              // Generated cases include some beyond any double, but a given case deserves an
              // answer.
              boolean owed = settings.cases.isPresent() && outcome.equals(ClaimCounts.TOO_COARSE);
              tally(claim, norm)
                  .add(
                      owed ? new ClaimOutcome.Undecided(ClaimCounts.TOO_COARSE.reason()) : outcome,
                      1);
              if (outcome instanceof ClaimOutcome.Violated violation) {
                Instance whole = judged.instance();
                Instance shown = claim == Claim.NO_HANG ? Watchdog.smallPartOf(whole) : whole;
                keep(new ClaimKey(claim, norm), new Failure(shown, violation));
              }
            });
  }

  Findings close() {
    for (ClaimCounts tally : tallies.values()) {
      long unreached =
          plan.count(tally.key().norm()) - casesByNorm.getOrDefault(tally.key().norm(), 0L);
      if (unreached > 0) {
        tally.add(new ClaimOutcome.Undecided("not reached within the time limit"), unreached);
      }
    }
    List<ReducedFailure> counterexamples = new ArrayList<>();
    List<String> notes = new ArrayList<>(plan.notes());
    failures.forEach((key, kept) -> counterexamples.add(save(investigate(key, kept), notes)));
    counterexamples.stream()
        .filter(found -> !found.minimal() && !settings.shrinkTime().isZero())
        .forEach(
            found ->
                notes.add(
                    "The counterexample to %s in %s may not be minimal; see --shrink-time."
                        .formatted(found.key().claim().id(), found.key().norm().id())));
    long cases = casesByNorm.values().stream().mapToLong(Long::longValue).sum();
    Header header =
        new Header(rules.solverName(), settings.seed, settings.describe(), settings.shard);
    return new Findings(
        header, cases, List.copyOf(tallies.values()), counterexamples, coverage, notes);
  }

  private ClaimCounts tally(Claim claim, Norm norm) {
    return tallies.computeIfAbsent(
        new ClaimKey(claim, norm), key -> new ClaimCounts(key, rules.factor(norm)));
  }

  private void keep(ClaimKey key, Failure failure) {
    List<Failure> kept = failures.computeIfAbsent(key, any -> new ArrayList<>());
    kept.add(failure);
    kept.sort(Comparator.comparing(Failure::instance, Failure.SIMPLER_FIRST));
    kept.subList(Math.min(FAILURES_KEPT, kept.size()), kept.size()).clear();
  }

  private ReducedFailure investigate(ClaimKey key, List<Failure> kept) {
    Origin origin =
        new Origin(rules.solverName(), settings.seed, rules.factor(key.norm()), settings.tolerance);
    return new FailureReducer(
            key.claim(), key.norm(), rules, settings.inputs(), settings.shrinkTime())
        .of(kept, origin);
  }

  /** A folder that cannot be written must not cost the user the finding. */
  private ReducedFailure save(ReducedFailure found, List<String> notes) {
    try {
      return settings.savedFailures.map(folder -> FailureJson.save(found, folder)).orElse(found);
    } catch (InputException e) {
      notes.add("A counterexample was not saved: " + e.getMessage());
      return found;
    }
  }
}
