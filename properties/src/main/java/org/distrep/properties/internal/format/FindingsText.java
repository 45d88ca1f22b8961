package org.distrep.properties.internal.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.distrep.corpus.Norm;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.internal.outcome.ClaimKey;
import org.distrep.properties.internal.outcome.Status;
import org.distrep.properties.internal.result.ClaimCounts;
import org.distrep.properties.internal.result.Findings;
import org.distrep.properties.internal.result.Header;
import org.distrep.properties.internal.result.RatioProfile;
import org.distrep.properties.internal.result.Requests;
import org.distrep.properties.internal.text.Phrases;
import org.distrep.properties.internal.text.TextTable;

/** An audit's result as plain text. */
public final class FindingsText {
  private static final int REMARKS_SHOWN = 12;

  private final Findings findings;
  private final boolean verbose;

  private FindingsText(Findings findings, boolean verbose) {
    this.findings = findings;
    this.verbose = verbose;
  }

  /** Returns a row for each claim, or if {@code verbose} for each claim and norm. */
  public static String of(Findings findings, boolean verbose) {
    FindingsText text = new FindingsText(findings, verbose);
    return Stream.of(
            Stream.of(
                text.heading(),
                verbose ? text.everyCount() : text.claimsByNorm(),
                text.ratios(),
                text.remarks()),
            text.profiles(),
            findings.counterexamples().stream().map(FailureText::of),
            Stream.of(text.verdict()))
        .flatMap(blocks -> blocks)
        .filter(block -> !block.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private String heading() {
    Header header = findings.header();
    return "Audit of %s, seed %s\nSettings: %s\nJudged %s, counting an instance once in each norm.\n%s"
        .formatted(
            header.title(),
            header.seed(),
            header.describe(),
            Phrases.count(findings.cases(), "case"),
            requests());
  }

  private String requests() {
    Requests requests = findings.requests();
    return requests.sent() == 0
        ? ""
        : "Judged the replies to %s%s.\n"
            .formatted(
                Phrases.count(requests.sent(), "request"),
                requests.declined() == 0
                    ? ""
                    : ", of which the solver declined " + requests.declined());
  }

  private String claimsByNorm() {
    List<Norm> norms =
        findings.tallies().stream().map(tally -> tally.key().norm()).distinct().sorted().toList();
    TextTable table =
        new TextTable()
            .add(Stream.concat(Stream.of("claim"), norms.stream().map(Norm::id)).toArray());
    findings.tallies().stream()
        .map(tally -> tally.key().claim())
        .distinct()
        .forEach(
            claim ->
                table.add(
                    Stream.concat(
                            Stream.of(claim.id()),
                            norms.stream().map(norm -> cell(new ClaimKey(claim, norm))))
                        .toArray()));
    return table.toString();
  }

  private String cell(ClaimKey key) {
    return findings.tallies().stream()
        .filter(tally -> tally.key().equals(key))
        .findFirst()
        .map(FindingsText::cell)
        .orElse("-");
  }

  private static String cell(ClaimCounts tally) {
    long held = tally.count(Status.HOLDS);
    List<String> parts = new ArrayList<>();
    BiConsumer<Long, String> mention =
        (count, word) -> parts.addAll(count > 0 ? List.of(count + " " + word) : List.of());
    mention.accept(tally.count(Status.VIOLATED), "VIOLATED");
    mention.accept(tally.count(Status.UNDECIDED), "undecided");
    mention.accept(tally.accepted(), "accepted");
    mention.accept(held, tally.certified() == held ? "certified" : "held");
    mention.accept(tally.count(Status.SKIPPED), "skipped");
    return String.join(", ", parts);
  }

  private String everyCount() {
    TextTable table =
        new TextTable()
            .add(
                "claim",
                "norm",
                "held",
                "certified",
                "violated",
                "accepted",
                "undecided",
                "skipped");
    for (ClaimCounts tally : findings.tallies()) {
      table.add(
          tally.key().claim().id(),
          tally.key().norm().id(),
          tally.count(Status.HOLDS),
          tally.certified(),
          tally.count(Status.VIOLATED),
          tally.accepted(),
          tally.count(Status.UNDECIDED),
          tally.count(Status.SKIPPED));
    }
    return table.toString();
  }

  private String ratios() {
    Map<Claim, String> byClaim = new EnumMap<>(Claim.class);
    findings.tallies().stream()
        .filter(tally -> tally.ratios().worst() > 0)
        .forEach(
            tally ->
                byClaim.merge(
                    tally.key().claim(),
                    tally.ratios() + " in " + tally.key().norm().id(),
                    (a, b) -> a + ", " + b));
    return lines(
        byClaim.entrySet().stream()
            .map(worst -> "Worst ratio for " + worst.getKey().id() + ": " + worst.getValue()));
  }

  /** Gives each remark once, after the claims that it concerns. */
  private String remarks() {
    Map<String, Set<String>> claimsByRemark = new LinkedHashMap<>();
    for (ClaimCounts tally : findings.tallies()) {
      for (String remark : tally.remarks().keySet()) {
        claimsByRemark
            .computeIfAbsent(remark, any -> new LinkedHashSet<>())
            .add(tally.key().claim().id());
      }
    }
    List<String> lines =
        claimsByRemark.entrySet().stream()
            .sorted(
                Comparator.comparing(entry -> !entry.getKey().startsWith(Status.UNDECIDED.id())))
            .map(entry -> "* " + String.join(", ", entry.getValue()) + ": " + entry.getKey())
            .toList();
    int hidden = verbose ? 0 : Math.max(0, lines.size() - REMARKS_SHOWN);
    return lines(findings.notes().stream())
        + lines(lines.stream().limit(lines.size() - hidden))
        + (hidden > 0 ? "* --verbose shows " + Phrases.count(hidden, "more remark") + "\n" : "");
  }

  private Stream<String> profiles() {
    if ((findings.header().hasFactor() && !verbose) || findings.profiles().isEmpty()) {
      return Stream.of();
    }
    TextTable table =
        new TextTable()
            .add(
                "norm",
                "of",
                "cases",
                findings.profiles().get(0).isOfMovement() ? "needless" : "zero",
                "median",
                "90th percentile",
                "worst",
                "optimal",
                "median time");
    for (RatioProfile whole : findings.profiles()) {
      Stream.of(List.of(whole), whole.byFamily(), whole.bySize())
          .filter(groups -> groups.size() > 1 || groups.contains(whole))
          .flatMap(List::stream)
          .forEach(
              part ->
                  table.add(
                      part.norm().id(),
                      part.label(),
                      part.cases(),
                      part.zero(),
                      ratio(part, 0.5),
                      ratio(part, 0.9),
                      ratio(part, 1),
                      Phrases.percent(part.optimalShare()),
                      part.medianTime().map(Phrases::seconds).orElse("-")));
    }
    return Stream.concat(
        Stream.of(
            findings.profiles().get(0).subject()
                + ":\n"
                + table
                + lines(
                    findings.profiles().stream()
                        .flatMap(profile -> profile.describeRootMeanSquare().stream()))),
        findings.worstCases().stream()
            .map(
                worst ->
                    "The worst case in "
                        + worst.key().norm().id()
                        + ", shrunk:\n"
                        + FailureText.of(worst.failure())
                        + FailureText.foundOn(worst)));
  }

  private String verdict() {
    Status verdict = findings.verdict();

    return lines(
            findings.accepted().entrySet().stream()
                .filter(known -> !known.getValue())
                .map(
                    known ->
                        "The accepted failure " + known.getKey() + " is gone. Delete the file."))
        + lines(findings.doubts().stream().filter(any -> verdict == Status.UNDECIDED))
        + "Verdict: %s (seed %s)".formatted(findings.verdictInWords(), findings.header().seed())
        + findings.caveats().stream().map(caveat -> "; " + caveat).collect(Collectors.joining())
        + "\n";
  }

  private static String ratio(RatioProfile profile, double share) {
    return Phrases.ratio(profile.atLeast(share), profile.atMost(share));
  }

  private static String lines(Stream<String> lines) {
    return lines.map(line -> line + "\n").collect(Collectors.joining());
  }
}
