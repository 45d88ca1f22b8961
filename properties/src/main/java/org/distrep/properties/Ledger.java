package org.distrep.properties;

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
import org.distrep.properties.Shrinker.Failure;
import org.distrep.properties.inputs.Trait;

/** Counts the rulings of a campaign and keeps its simplest failures, then makes its result. */
final class Ledger {
  private static final int FAILURES_KEPT = 4;

  private final Settings settings;
  private final Rules rules;
  private final Plan plan;
  private final Map<Tally.Key, Tally> tallies = new TreeMap<>();
  private final Map<Tally.Key, List<Failure>> failures = new TreeMap<>();
  private final Map<String, Long> coverage = new LinkedHashMap<>();
  private final Map<Norm, Long> judged = new EnumMap<>(Norm.class);

  Ledger(Settings settings, Rules rules, Plan plan) {
    this.settings = settings;
    this.rules = rules;
    this.plan = plan;
    Arrays.stream(Trait.values()).forEach(trait -> coverage.put(trait.id(), 0L));
    settings.norms.forEach(
        norm -> Claim.applicable(rules, norm).forEach(claim -> tally(claim, norm)));
  }

  void record(Judgement judgement) {
    Norm norm = judgement.norm();
    judged.merge(norm, 1L, Long::sum);
    judgement.traits().forEach(trait -> coverage.merge(trait.id(), 1L, Long::sum));
    judgement
        .ratios()
        .forEach((claim, ratio) -> tally(claim, norm).ratios().add(ratio, judgement.instance()));
    judgement
        .rulings()
        .forEach(
            (claim, ruling) -> {
              // Generated cases include some beyond any double, but a given case deserves an
              // answer.
              boolean owed = settings.cases.isPresent() && ruling.equals(Tolerance.TOO_COARSE);
              tally(claim, norm)
                  .add(owed ? new Ruling.Undecided(Tolerance.TOO_COARSE.reason()) : ruling, 1);
              if (ruling instanceof Ruling.Violated violation) {
                Instance whole = judgement.instance();
                Instance shown = claim == Claim.NO_HANG ? Watchdog.smallPartOf(whole) : whole;
                keep(new Tally.Key(claim, norm), new Failure(shown, violation));
              }
            });
  }

  AuditResult close() {
    for (Tally tally : tallies.values()) {
      long unreached = plan.count(tally.norm()) - judged.getOrDefault(tally.norm(), 0L);
      if (unreached > 0) {
        tally.add(new Ruling.Undecided("not reached within the time limit"), unreached);
      }
    }
    List<Counterexample> counterexamples = new ArrayList<>();
    List<String> notes = new ArrayList<>(plan.notes());
    failures.forEach((key, kept) -> counterexamples.add(save(investigate(key, kept), notes)));
    counterexamples.stream()
        .filter(found -> !found.isMinimal() && !settings.shrinkTime().isZero())
        .forEach(
            found ->
                notes.add(
                    "The counterexample to %s in %s may not be minimal; see --shrink-time."
                        .formatted(found.claim(), found.norm().id())));
    long cases = judged.values().stream().mapToLong(Long::longValue).sum();
    AuditResult.Header header =
        new AuditResult.Header(
            rules.solverName(), settings.seed, settings.describe(), settings.shard);
    return new AuditResult(
        header, cases, List.copyOf(tallies.values()), counterexamples, coverage, notes);
  }

  private Tally tally(Claim claim, Norm norm) {
    return tallies.computeIfAbsent(
        new Tally.Key(claim, norm), key -> new Tally(key, rules.factor(norm)));
  }

  private void keep(Tally.Key key, Failure failure) {
    List<Failure> kept = failures.computeIfAbsent(key, any -> new ArrayList<>());
    kept.add(failure);
    kept.sort(Comparator.comparing(Failure::instance, Shrinker.SIMPLER_FIRST));
    kept.subList(Math.min(FAILURES_KEPT, kept.size()), kept.size()).clear();
  }

  private Counterexample investigate(Tally.Key key, List<Failure> kept) {
    Origin origin =
        new Origin(rules.solverName(), settings.seed, rules.factor(key.norm()), settings.tolerance);
    return new Investigation(
            key.claim(), key.norm(), rules, settings.inputs(), settings.shrinkTime())
        .of(kept, origin);
  }

  /** A folder that cannot be written must not cost the user the finding. */
  private Counterexample save(Counterexample found, List<String> notes) {
    try {
      return settings.savedFailures.map(found::savedIn).orElse(found);
    } catch (InputException e) {
      notes.add("A counterexample was not saved: " + e.getMessage());
      return found;
    }
  }
}
