package org.distrep.properties.internal.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.distrep.properties.internal.result.ClaimCounts;
import org.distrep.properties.internal.result.Findings;
import org.distrep.properties.internal.result.Status;

/** An audit's result as plain text. */
public final class FindingsText {
  private static final String ROW = "%-16s %-5s %7s %9s %10s %8s  %s";
  private static final int REMARKS_SHOWN = 12;

  private FindingsText() {}

  public static String of(Findings result) {
    List<String> lines = new ArrayList<>();
    lines.add("Audit of " + result.header().solver() + ", seed " + result.header().seed());
    lines.add(result.cases() + " cases: " + result.header().describe());
    lines.add("");
    lines.add(
        ROW.formatted("claim", "norm", "held", "violated", "undecided", "skipped", "worst ratio"));
    result.tallies().forEach(tally -> lines.add(row(tally)));
    lines.add("");
    List<String> remarks = remarks(result);
    lines.addAll(remarks);
    lines.addAll(remarks.isEmpty() ? List.of() : List.of(""));
    result.counterexamples().forEach(counterexample -> lines.add(FailureText.of(counterexample)));
    lines.add("Verdict: " + result.verdict().id() + " (seed " + result.header().seed() + ")\n");
    return String.join("\n", lines);
  }

  private static String row(ClaimCounts tally) {
    return ROW.formatted(
            tally.key().claim().id(),
            tally.key().norm().id(),
            tally.count(Status.HOLDS),
            tally.count(Status.VIOLATED),
            tally.count(Status.UNDECIDED),
            tally.count(Status.SKIPPED),
            tally.ratios())
        .stripTrailing();
  }

  /** Gives each remark once, after the claims that it concerns. */
  private static List<String> remarks(Findings result) {
    Map<String, Set<String>> claimsByRemark = new LinkedHashMap<>();
    for (ClaimCounts tally : result.tallies()) {
      tally
          .remarks()
          .keySet()
          .forEach(
              remark ->
                  claimsByRemark
                      .computeIfAbsent(remark, any -> new LinkedHashSet<>())
                      .add(tally.key().claim().id()));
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
