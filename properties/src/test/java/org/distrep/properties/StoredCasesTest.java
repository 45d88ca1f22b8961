package org.distrep.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.distrep.corpus.Case;
import org.distrep.corpus.Norm;
import org.distrep.corpus.family.StoredCases;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.inputs.Inputs;
import org.distrep.properties.internal.campaign.Choices;
import org.distrep.properties.internal.campaign.Settings;
import org.distrep.properties.internal.cases.WorstCaseSearch;
import org.distrep.properties.internal.claim.Judge;
import org.distrep.properties.internal.evidence.Effort;
import org.distrep.properties.internal.examination.Examiner;
import org.distrep.properties.internal.schedule.Deadline;
import org.distrep.properties.internal.trial.Questions;
import org.distrep.properties.internal.trial.Rules;
import org.distrep.properties.internal.trial.Trial;
import org.distrep.properties.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class StoredCasesTest {
  static List<String> names() {
    return StoredCases.names();
  }

  @ParameterizedTest
  @MethodSource("names")
  void everyClaimHoldsOnAStoredCaseAndTheOracleConfirmsItsAnswer(String name) {
    AuditResult result = Audit.of(Solver.paper()).cases(List.of(StoredCases.named(name))).run();
    assertThat(result.verdict()).as(result.toString()).isEqualTo(Verdict.HOLDS);
    assertThat(result.tallies())
        .filteredOn(tally -> tally.claim().equals("known-answer"))
        .hasSize(3)
        .allMatch(tally -> tally.held() == 1);
    assertThat(result.tallies())
        .filteredOn(tally -> tally.claim().equals("guarantee"))
        .allMatch(tally -> tally.certified() == 1);
  }

  @ParameterizedTest
  @CsvSource({
    "worst-critical-l1, L1, failure-bound, 4.9994",
    "worst-critical-l2, L2, failure-bound, 5.8301",
    "worst-critical-linf, LINF, failure-bound, 5.9999",
    "worst-search-l1, L1, guarantee, 4.9980",
    "worst-search-l2, L2, guarantee, 5.8291",
    "isolated-success, LINF, guarantee, 6"
  })
  void recordsStillStand(String name, Norm norm, String claim, BigDecimal ratio) {
    AuditResult result =
        Audit.of(Solver.paper()).norms(norm).cases(List.of(StoredCases.named(name))).run();
    assertThat(AuditTest.tally(result, claim).ratios().worst().orElseThrow())
        .isGreaterThanOrEqualTo(ratio);
  }

  @Test
  void climbFromRandomStartsComesCloseToTheFactor() {
    Rules rules = Settings.of(new Choices(Solver.paper())).rules();
    Examiner examiner = new Examiner(rules);
    new WorstCaseSearch(
            examiner, Norm.LINF, Inputs.standard(), WorstCaseSearch.Aim.CRITICAL_VALUE, 1)
        .climb(1500, Deadline.never());
    Case found = examiner.close(0, false).cases().get(0).subject();
    Trial trial = Trial.conduct(found, Norm.LINF, rules, Effort.THOROUGH, Questions.of(true, true));
    assertThat(Judge.ratio(Claim.FAILURE_BOUND, trial).orElseThrow()).isBetween(5.9, 6.0);
  }
}
