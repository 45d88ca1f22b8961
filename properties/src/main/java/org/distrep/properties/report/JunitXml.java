package org.distrep.properties.report;

import java.util.List;
import java.util.stream.Collectors;
import org.distrep.properties.AuditResult;
import org.distrep.properties.Counterexample;
import org.distrep.properties.Tally;
import org.distrep.properties.Verdict;

/** An audit's result as a test suite, a test for each claim and norm. Undecided is skipped. */
final class JunitXml {
  private JunitXml() {}

  static Markup of(AuditResult result) {
    List<Tally> tallies = result.tallies();
    return Markup.of(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <testsuite name="distrep audit" tests="%s" failures="%s" errors="0" skipped="%s">
        <properties><property name="solver" value="%s"/><property name="seed" value="%s"/></properties>
        %s
        </testsuite>
        """,
        tallies.size(),
        tallies.stream().filter(tally -> tally.verdict() == Verdict.VIOLATED).count(),
        tallies.stream().filter(JunitXml::isSkipped).count(),
        result.solver(),
        result.seed(),
        Markup.join(tallies.stream().map(tally -> testCase(tally, result))));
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
              "<failure message=\"Violated on %s cases: %s\">%s</failure>",
              tally.violated(), tally.statement(), details);
    } else if (isSkipped(tally)) {
      outcome =
          Markup.of(
              "<skipped message=\"%s undecided, %s held\"/>", tally.undecided(), tally.held());
    }
    return Markup.of(
        "<testcase classname=\"distrep.%s\" name=\"%s\">%s</testcase>",
        tally.norm().id(), tally.claim(), outcome);
  }

  private static boolean isSkipped(Tally tally) {
    return tally.verdict() == Verdict.UNDECIDED
        || (tally.verdict() == Verdict.HOLDS && tally.held() == 0);
  }
}
