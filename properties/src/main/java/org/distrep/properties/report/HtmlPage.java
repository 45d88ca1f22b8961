package org.distrep.properties.report;

import java.util.Map;
import java.util.stream.Stream;
import org.distrep.properties.AuditResult;
import org.distrep.properties.Counterexample;
import org.distrep.properties.Tally;
import org.distrep.properties.Verdict;

/** An audit's result as one page, with no scripts and nothing to fetch. */
final class HtmlPage {
  private static final int REMARKS_SHOWN = 3;
  private static final Markup STYLE =
      new Markup(
          """
          body { font: 15px/1.45 system-ui, sans-serif; max-width: 70rem; margin: 2rem auto; padding: 0 1rem; color: #1c1917; }
          h2 { margin-top: 2.2rem; } code, pre, li { overflow-wrap: anywhere; }
          pre { white-space: pre-wrap; background: #f5f5f4; padding: .8rem; }
          svg { max-width: 100%; height: auto; } figure { display: inline-block; margin: 0 1rem 1rem 0; }
          .scroll { overflow-x: auto; } table { border-collapse: collapse; }
          th, td { padding: .25rem .7rem; border-bottom: 1px solid #e7e5e4; text-align: left; vertical-align: top; }
          .count { text-align: right; font-variant-numeric: tabular-nums; } td:first-child { white-space: nowrap; }
          .holds { color: #047857; } .violated { color: #b91c1c; } .undecided { color: #a16207; }
          small { display: block; color: #57534e; } meter { width: 12rem; }
          """);

  private HtmlPage() {}

  static Markup of(AuditResult result) {
    return Markup.of(
        """
        <!DOCTYPE html>
        <html lang="en"><head><meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>distrep audit: %1$s</title><style>%2$s</style></head><body>
        <h1>Verdict: <span class="%1$s">%1$s</span></h1>
        <p>Audit of <code>%3$s</code> with seed %4$s.<br>%5$s cases: %6$s.</p>
        %7$s
        %8$s
        <h2>Ratios against the factor</h2>
        <p>How far δ* was proved to exceed the solver's δ. Bar heights are logarithmic.</p>
        %9$s
        <h2>Claims</h2>
        <div class="scroll"><table><tr><th>Claim</th><th>Norm</th><th>Verdict</th><th class="count">Held</th>
        <th class="count">Violated</th><th class="count">Undecided</th><th class="count">Skipped</th><th>Statement</th></tr>
        %10$s
        </table></div>
        <h2>Inputs covered</h2>
        <table><tr><th>Trait</th><th class="count">Cases</th><th>Share</th></tr>
        %11$s
        </table></body></html>
        """,
        result.verdict().id(),
        STYLE,
        result.solver(),
        result.seed(),
        result.cases(),
        result.settings(),
        Markup.join(result.notes().stream().map(note -> Markup.of("<p>%s</p>", note))),
        Markup.join(result.counterexamples().stream().map(HtmlPage::counterexample)),
        Markup.join(
            result.tallies().stream()
                .filter(tally -> tally.ratios().worst().isPresent())
                .map(Histogram::of)),
        Markup.join(result.tallies().stream().map(HtmlPage::row)),
        Markup.join(
            result.coverage().entrySet().stream().map(trait -> coverage(trait, result.cases()))));
  }

  private static Markup counterexample(Counterexample found) {
    return Markup.of(
        "<h2>Counterexample: %s in %s</h2>\n<pre>%s</pre>\n%s",
        found.claim(), found.norm().id(), found, Drawing.of(found).markup());
  }

  private static Markup row(Tally tally) {
    Stream<Markup> remarks =
        tally.remarks().entrySet().stream()
            .limit(REMARKS_SHOWN)
            .map(remark -> Markup.of("<small>%s × %s</small>", remark.getValue(), remark.getKey()));
    boolean allSkipped = tally.verdict() == Verdict.HOLDS && tally.held() == 0;
    return Markup.of(
        """
        <tr><td>%1$s</td><td>%2$s</td><td class="%3$s">%3$s</td><td class="count">%4$s</td><td class="count">%5$s</td>\
        <td class="count">%6$s</td><td class="count">%7$s</td><td>%8$s%9$s</td></tr>""",
        tally.claim(),
        tally.norm().id(),
        allSkipped ? "skipped" : tally.verdict().id(),
        tally.held(),
        tally.violated(),
        tally.undecided(),
        tally.skipped(),
        tally.statement(),
        Markup.join(remarks));
  }

  private static Markup coverage(Map.Entry<String, Long> trait, long cases) {
    return Markup.of(
        "<tr><td>%1$s</td><td class=\"count\">%2$s</td><td><meter max=\"%3$s\" value=\"%2$s\"></meter></td></tr>",
        trait.getKey(), trait.getValue(), cases);
  }
}
