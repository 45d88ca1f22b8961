package org.distrep.properties;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An audit's result as plain text. */
final class Summary {
  private static final String ROW = "%-16s %-5s %7s %9s %10s %8s  %s";
  private static final int REMARKS_SHOWN = 12;

  private Summary() {}

  static String of(AuditResult result) {
    List<String> lines = new ArrayList<>();
    lines.add("Audit of " + result.solver() + ", seed " + result.seed());
    lines.add(result.cases() + " cases: " + result.settings());
    lines.add("");
    lines.add(
        ROW.formatted("claim", "norm", "held", "violated", "undecided", "skipped", "worst ratio"));
    result.tallies().forEach(tally -> lines.add(row(tally)));
    lines.add("");
    List<String> remarks = remarks(result);
    lines.addAll(remarks);
    lines.addAll(remarks.isEmpty() ? List.of() : List.of(""));
    result.counterexamples().forEach(counterexample -> lines.add(counterexample.toString()));
    lines.add("Verdict: " + result.verdict().id() + " (seed " + result.seed() + ")\n");
    return String.join("\n", lines);
  }

  private static String row(Tally tally) {
    return ROW.formatted(
            tally.claim(),
            tally.norm().id(),
            tally.held(),
            tally.violated(),
            tally.undecided(),
            tally.skipped(),
            tally.ratios())
        .stripTrailing();
  }

  /** Gives each remark once, after the claims that it concerns. */
  private static List<String> remarks(AuditResult result) {
    Map<String, Set<String>> claimsByRemark = new LinkedHashMap<>();
    for (Tally tally : result.tallies()) {
      tally
          .remarks()
          .keySet()
          .forEach(
              remark ->
                  claimsByRemark
                      .computeIfAbsent(remark, any -> new LinkedHashSet<>())
                      .add(tally.claim()));
    }
    List<String> lines = new ArrayList<>(result.notes());
    claimsByRemark.entrySet().stream()
        .limit(REMARKS_SHOWN)
        .forEach(
            entry -> lines.add("* " + String.join(", ", entry.getValue()) + ": " + entry.getKey()));
    if (claimsByRemark.size() > REMARKS_SHOWN) {
      lines.add("* " + (claimsByRemark.size() - REMARKS_SHOWN) + " more remarks are in the JSON");
    }
    return lines;
  }
}
