package org.distrep.properties.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.distrep.corpus.Norm;
import org.distrep.properties.AuditResult;
import org.distrep.properties.Counterexample;
import org.distrep.properties.Profile;
import org.distrep.properties.Tally;
import org.distrep.properties.Verdict;
import org.distrep.properties.internal.text.Phrases;

/** An audit's result as one page: the verdict on each claim, and then the evidence. */
final class AuditPage {
  private static final int REMARKS_SHOWN = 3;

  private final AuditResult result;
  private final List<Norm> norms;

  private AuditPage(AuditResult result) {
    this.result = result;
    this.norms = result.tallies().stream().map(Tally::norm).distinct().sorted().toList();
  }

  static Markup of(AuditResult result) {
    AuditPage page = new AuditPage(result);
    String verdict =
        result.verdict() == Verdict.HOLDS && !result.hasFactor() ? "valid" : result.verdict().id();
    return HtmlParts.page(
        "distrep audit: " + verdict,
        Markup.of(
            """
            <h1>Verdict: <span class="%1$s">%1$s</span><small>%12$s</small></h1>
            <p>Audit of <code>%2$s</code> with seed %3$s, on %4$s.<br>Settings: %5$s.</p>
            %6$s
            %7$s
            %8$s
            %9$s
            %10$s
            <h2>Inputs covered</h2>
            %11$s
            """,
            verdict,
            result.name().map(name -> name + ": ").orElse("") + result.solver(),
            result.seed(),
            Phrases.count(result.cases(), "case"),
            result.settings(),
            page.verdicts(),
            page.notes(),
            Markup.join(
                IntStream.range(0, result.counterexamples().size()).mapToObj(page::counterexample)),
            page.ratios(),
            page.profiles(),
            page.coverage(),
            String.join("; ", result.caveats())));
  }

  private Markup verdicts() {
    Map<String, List<Tally>> byClaim =
        result.tallies().stream()
            .collect(Collectors.groupingBy(Tally::claim, LinkedHashMap::new, Collectors.toList()));
    return HtmlParts.table(
        Stream.of(Stream.of("Claim"), norms.stream().map(Norm::id), Stream.of("Statement"))
            .flatMap(cells -> cells)
            .toList(),
        byClaim.values().stream().map(this::row));
  }

  private List<Object> row(List<Tally> ofClaim) {
    Map<String, Long> remarks = new TreeMap<>();
    ofClaim.forEach(
        tally -> tally.remarks().forEach((text, count) -> remarks.merge(text, count, Long::sum)));
    List<Object> cells = new ArrayList<>(List.of(ofClaim.get(0).claim()));
    norms.forEach(
        norm ->
            cells.add(
                Markup.join(
                    ofClaim.stream().filter(tally -> tally.norm() == norm).map(this::cell))));
    cells.add(
        Markup.of(
            "%s%s",
            ofClaim.get(0).statement(),
            Markup.join(
                remarks.entrySet().stream()
                    .limit(REMARKS_SHOWN)
                    .map(
                        remark ->
                            Markup.of(
                                "<small>%s × %s</small>", remark.getValue(), remark.getKey())))));
    return cells;
  }

  private Markup cell(Tally tally) {
    String verdict =
        tally.verdict() == Verdict.HOLDS && tally.held() + tally.accepted() == 0
            ? "skipped"
            : tally.verdict().id();
    Stream<Markup> links =
        IntStream.range(0, result.counterexamples().size())
            .filter(
                i ->
                    result.counterexamples().get(i).claim().equals(tally.claim())
                        && result.counterexamples().get(i).norm() == tally.norm())
            .mapToObj(i -> Markup.of("<a href=\"#counterexample-%1$s\">[%1$s]</a>", i + 1));
    Stream<Markup> counts =
        Stream.of(
                Map.entry("violated", tally.violated()),
                Map.entry("undecided", tally.undecided()),
                Map.entry("accepted", tally.accepted()),
                Map.entry("held", tally.held() - tally.certified()),
                Map.entry("certified", tally.certified()),
                Map.entry("skipped", tally.skipped()))
            .filter(count -> count.getValue() > 0)
            .map(count -> Markup.of("<span>%s %s</span>", count.getValue(), count.getKey()));
    return Markup.of(
        "<span class=\"%1$s\"><b>%1$s</b> %2$s</span><small>%3$s</small>",
        verdict,
        Markup.join(links),
        new Markup(counts.map(Markup::source).collect(Collectors.joining(", "))));
  }

  private Markup notes() {
    return Markup.join(
        Stream.of(
                result.verdict() == Verdict.UNDECIDED
                    ? result.doubts().stream()
                    : Stream.<String>empty(),
                result.goneFailures().stream()
                    .map(file -> "The accepted failure " + file + " is gone."),
                result.notes().stream())
            .flatMap(notes -> notes)
            .map(note -> Markup.of("<p>%s</p>", note)));
  }

  private Markup counterexample(int index) {
    Counterexample found = result.counterexamples().get(index);
    return Markup.of(
        "<h2 id=\"counterexample-%1$s\">Counterexample %1$s: %2$s in %3$s</h2>\n<pre>%4$s</pre>\n%5$s",
        index + 1, found.claim(), found.norm().id(), found, Drawing.of(found).markup());
  }

  private Markup ratios() {
    List<Tally> measured =
        result.tallies().stream().filter(tally -> tally.ratios().worst().isPresent()).toList();
    return measured.isEmpty()
        ? new Markup("")
        : Markup.of(
            "<h2>Ratios against the factor</h2>\n<p>How far the solver was proved to be from the optimum. Bar heights are logarithmic, and red bars lie beyond the factor.</p>\n%s",
            Markup.join(measured.stream().map(Histogram::of)));
  }

  private Markup profiles() {
    if (result.profiles().isEmpty()) {
      return new Markup("");
    }
    return Markup.of(
        "<h2>%s</h2>\n%s\n%s\n%s\n%s",
        result.profiles().get(0).rootMeanSquareRatio(1).isPresent()
            ? "The greatest movement over the least possible"
            : "δ* over the distance of the solver's points",
        Markup.join(
            result.profiles().stream()
                .flatMap(
                    profile ->
                        profile.rootMeanSquareRatio(0.5).stream()
                            .map(
                                median ->
                                    Markup.of(
                                        "<p>In %s, the root mean square movement over the best found has the median %s.</p>",
                                        profile.norm().id(), Phrases.ratio(median))))),
        Markup.join(
            result.profiles().stream().filter(any -> !result.hasFactor()).map(Histogram::of)),
        HtmlParts.table(
            List.of(
                "Norm",
                "Of",
                "Cases",
                result.profiles().get(0).rootMeanSquareRatio(1).isPresent() ? "Needless" : "Zero",
                "Median",
                "90th percentile",
                "Worst",
                "Optimal",
                "Median time"),
            result.profiles().stream()
                .flatMap(
                    whole ->
                        Stream.concat(
                            Stream.of(whole),
                            whole.parts().stream().filter(any -> !result.hasFactor())))
                .map(AuditPage::row)),
        Markup.join(
            result.profiles().stream()
                .flatMap(profile -> profile.worstCase().stream())
                .map(AuditPage::worstCase)));
  }

  private static List<Object> row(Profile part) {
    List<Object> cells =
        new ArrayList<>(List.of(part.norm().id(), part.label(), part.cases(), part.zero()));
    Stream.of(0.5, 0.9, 1.0)
        .forEach(
            share -> cells.add(Phrases.ratio(part.ratioAtLeast(share), part.ratioAtMost(share))));
    cells.add(Phrases.percent(part.optimalShare()));
    cells.add(part.medianTime().map(Phrases::seconds).orElse("-"));
    return cells;
  }

  private static Markup worstCase(Counterexample worst) {
    return Markup.of(
        "<h2>The worst case in %s, shrunk</h2>\n<p>%s</p>\n<pre>%s</pre>\n%s",
        worst.norm().id(),
        worst.violation().explanation(),
        worst.instance(),
        Drawing.of(worst).markup());
  }

  private Markup coverage() {
    return HtmlParts.table(
        List.of("Trait", "Cases", "Share"),
        result.coverage().entrySet().stream()
            .map(
                trait ->
                    List.of(
                        trait.getKey(),
                        trait.getValue(),
                        Markup.of(
                            "<meter max=\"%s\" value=\"%s\"></meter>",
                            result.cases(), trait.getValue()))));
  }
}
