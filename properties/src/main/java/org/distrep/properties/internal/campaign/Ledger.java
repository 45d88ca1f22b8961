package org.distrep.properties.internal.campaign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.distrep.corpus.Case;
import org.distrep.corpus.Norm;
import org.distrep.properties.inputs.Trait;
import org.distrep.properties.internal.claim.Judge;
import org.distrep.properties.internal.examination.Examiner;
import org.distrep.properties.internal.examination.JudgedCase;
import org.distrep.properties.internal.examination.Objection;
import org.distrep.properties.internal.examination.Transcript;
import org.distrep.properties.internal.outcome.ClaimKey;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.outcome.FailureKind;
import org.distrep.properties.internal.outcome.ReducedFailure;
import org.distrep.properties.internal.outcome.Status;
import org.distrep.properties.internal.result.CaseRow;
import org.distrep.properties.internal.result.ClaimCounts;
import org.distrep.properties.internal.result.Findings;
import org.distrep.properties.internal.result.Header;
import org.distrep.properties.internal.result.Requests;
import org.distrep.properties.internal.trial.Rules;

/** Counts the transcripts of a campaign, and makes its findings from those alone. */
final class Ledger {
  private final Settings settings;
  private final Rules rules;
  private final Plan plan;
  // For the requests before and after the plan's: accepted failures, and shrinking.
  private final Examiner examiner;
  private final AcceptedFailures accepted;
  private final FailureLog failures;
  private final Map<ClaimKey, ClaimCounts> tallies = new TreeMap<>();
  private final Map<String, Long> coverage = new LinkedHashMap<>();
  private final List<CaseRow> rows = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();

  private final Map<Norm, Long> tasksDone = new EnumMap<>(Norm.class);
  private Requests requests = Requests.NONE;
  private long declined;

  Ledger(Settings settings, Rules rules, Plan plan) {
    this.settings = settings;
    this.rules = rules;
    this.plan = plan;
    notes.addAll(plan.notes());
    this.examiner = new Examiner(rules);
    this.accepted = new AcceptedFailures(settings, examiner, notes::add);
    this.failures = new FailureLog(settings, examiner, notes::add);
    Arrays.stream(Trait.values()).forEach(trait -> coverage.put(trait.id(), 0L));
    settings
        .norms()
        .forEach(
            norm ->
                Judge.applicable(rules, norm).forEach(claim -> tally(new ClaimKey(claim, norm))));
    recordNews(Plan.BEFORE);
  }

  /** Records one of the plan's tasks. */
  void record(Norm norm, Transcript transcript) {
    tasksDone.merge(norm, 1L, Long::sum);
    requests = requests.plus(transcript.requests());
    transcript.cases().forEach(this::record);
  }

  /** Records the other requests. A case among them is counted if it shows what no other has. */
  private void recordNews(long position) {
    Transcript transcript = examiner.close(position, !settings.hasFactor());
    requests = requests.plus(transcript.requests());
    for (JudgedCase judged : transcript.cases()) {
      if (judged.objections().stream().anyMatch(this::isNews)) {
        record(judged);
      }
    }
  }

  private boolean isNews(Objection objection) {
    FailureKind kind = objection.kind();
    return objection.status() == Status.VIOLATED
        ? !accepted.covers(kind) && failures.lacks(kind)
        : tally(kind.key()).count(Status.VIOLATED) + tally(kind.key()).count(Status.UNDECIDED) == 0;
  }

  private void record(JudgedCase judged) {
    Norm norm = judged.row().norm();
    rows.add(judged.row());
    declined += judged.declined() ? 1 : 0;
    judged.note().ifPresent(notes::add);
    judged.traits().forEach(trait -> coverage.merge(trait.id(), 1L, Long::sum));
    judged.times().forEach((claim, time) -> tally(new ClaimKey(claim, norm)).addTime(time));
    judged
        .ratios()
        .forEach(
            (claim, ratio) ->
                tally(new ClaimKey(claim, norm)).ratios().add(ratio, judged.subject().instance()));
    judged
        .outcomes()
        .forEach((claim, outcome) -> record(new ClaimKey(claim, norm), outcome, judged.subject()));
    judged
        .shortfall()
        .ifPresent(shortfall -> failures.offerWorst(judged.row(), judged.subject(), shortfall));
  }

  Findings close() {
    for (ClaimCounts tally : tallies.values()) {
      Norm norm = tally.key().norm();
      long unreached = plan.count(norm) - tasksDone.getOrDefault(norm, 0L);
      if (unreached > 0) {
        tally.add(new ClaimOutcome.Undecided("not reached within the time limit"), unreached);
      }
    }
    List<ReducedFailure> worstCases = failures.reduceWorstCases();
    // Shrinking one failure may turn up another, which is then shrunk too.
    do {
      recordNews(plan.positions());
    } while (failures.reduceNext());
    Header header =
        new Header(
            settings.origin(Norm.L1).solver(),
            settings.name(),
            settings.seed(),
            settings.describe(),
            Optional.of(plan.digest()),
            settings.hasFactor(),
            settings.shard());
    return new Findings(
        header,
        rows.size(),
        declined,
        requests,
        List.copyOf(tallies.values()),
        failures.counterexamples(),
        coverage,
        rows,
        worstCases,
        accepted.files(),
        List.copyOf(notes));
  }

  private void record(ClaimKey key, ClaimOutcome outcome, Case subject) {
    Optional<ClaimOutcome.Violated> violation = outcome.violation();
    if (violation.isPresent()
        && accepted.covers(new FailureKind(key, violation.get().signature()))) {
      tally(key).addAccepted(1);
    } else {
      tally(key).add(outcome, 1);
      violation.ifPresent(found -> failures.add(key, subject, found));
    }
  }

  private ClaimCounts tally(ClaimKey key) {
    return tallies.computeIfAbsent(
        key, any -> new ClaimCounts(key, settings.requires(key.claim()), rules.factor(key.norm())));
  }
}
