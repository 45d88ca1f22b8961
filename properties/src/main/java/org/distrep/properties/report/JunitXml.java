package org.distrep.properties.report;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.distrep.properties.AuditResult;
import org.distrep.properties.Counterexample;
import org.distrep.properties.Tally;
import org.distrep.properties.Verdict;
import org.distrep.properties.internal.text.Phrases;

/** An audit's result as a test suite, a test for each claim and norm. Undecided is skipped. */
final class JunitXml {
  private JunitXml() {}

  static Markup of(AuditResult result) {
    List<Tally> tallies = result.tallies();
    return Markup.of(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <testsuite name="distrep audit" tests="%s" failures="%s" errors="0" skipped="%s" time="%s">
        <properties><property name="solver" value="%s"/><property name="seed" value="%s"/></properties>
        %s
        </testsuite>
        """,
        tallies.size() + (isInDoubt(result) ? 1 : 0),
        tallies.stream().filter(tally -> tally.verdict() == Verdict.VIOLATED).count(),
        tallies.stream().filter(JunitXml::isSkipped).count() + (isInDoubt(result) ? 1 : 0),
        seconds(tallies.stream().map(Tally::time).reduce(Duration.ZERO, Duration::plus)),
        result.solver(),
        result.seed(),
        Markup.join(
            Stream.concat(tallies.stream().map(tally -> testCase(tally, result)), doubts(result))));
  }

  /** Every claim may hold on its few cases while the audit is undecided, and CI must show that. */
  private static Stream<Markup> doubts(AuditResult result) {
    return Stream.of(
            Markup.of(
                "<testcase classname=\"distrep\" name=\"enough-cases\" time=\"0\"><skipped message=\"%s\"/></testcase>",
                String.join(" ", result.doubts())))
        .filter(any -> isInDoubt(result));
  }

  private static boolean isInDoubt(AuditResult result) {
    return result.verdict() == Verdict.UNDECIDED && !result.doubts().isEmpty();
  }

  private static Markup testCase(Tally tally, AuditResult result) {
    Markup outcome = new Markup("");
    if (tally.verdict() == Verdict.VIOLATED) {
      String details =
          result.counterexamples().stream()
              .filter(found -> found.claim().equals(tally.claim()) && found.norm() == tally.norm())
              .map(Counterexample::toString)
              .collect(Collectors.joining());
      outcome =
          Markup.of(
              "<failure message=\"Violated on %s: %s\">%s</failure>",
              Phrases.count(tally.violated(), "case"), tally.statement(), details);
    } else if (isSkipped(tally)) {
      outcome =
          Markup.of(
              "<skipped message=\"%s undecided, %s held\"/>", tally.undecided(), tally.held());
    }
    return Markup.of(
        "<testcase classname=\"distrep.%s\" name=\"%s\" time=\"%s\">%s</testcase>",
        tally.norm().id(), tally.claim(), seconds(tally.time()), outcome);
  }

  private static boolean isSkipped(Tally tally) {
    return tally.verdict() == Verdict.UNDECIDED
        || (tally.verdict() == Verdict.HOLDS && tally.held() == 0);
  }

  private static String seconds(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), 3).toPlainString();
  }
}
