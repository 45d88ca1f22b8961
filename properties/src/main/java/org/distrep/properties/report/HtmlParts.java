package org.distrep.properties.report;

import java.util.List;
import java.util.stream.Stream;

/** What the pages share. They have no scripts, and nothing to fetch. */
final class HtmlParts {
  private static final Markup STYLE =
      new Markup(
          """
          body { font: 15px/1.45 system-ui, sans-serif; max-width: 70rem; margin: 2rem auto; padding: 0 1rem; color: #1c1917; }
          h2 { margin-top: 2.2rem; } code, pre, li { overflow-wrap: anywhere; }
          pre { white-space: pre-wrap; background: #f5f5f4; padding: .8rem; }
          svg { max-width: 100%; height: auto; max-height: 36rem; } figure { display: inline-block; margin: 0 1rem 1rem 0; vertical-align: top; }
          .half { width: min(100%, 32rem); } .legend { list-style: none; padding: 0; }
          .scroll { overflow-x: auto; } table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
          th, td { padding: .25rem .7rem; border-bottom: 1px solid #e7e5e4; text-align: left; vertical-align: top; }
          td:first-child, td span { white-space: nowrap; }
          .holds { color: #047857; } .violated, .violated a { color: #b91c1c; } .undecided { color: #a16207; } .skipped { color: #78716c; }
          h1 small { font-size: 1.1rem; font-weight: normal; } small { display: block; color: #57534e; } meter { width: 12rem; }
          """);

  private HtmlParts() {}

  static Markup page(String title, Markup body) {
    return Markup.of(
        """
        <!DOCTYPE html>
        <html lang="en"><head><meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>%s</title><style>%s</style></head><body>
        %s</body></html>
        """,
        title, STYLE, body);
  }

  static Markup table(List<String> headings, Stream<? extends List<?>> rows) {
    return Markup.of(
        "<div class=\"scroll\"><table><tr>%s</tr>\n%s\n</table></div>",
        Markup.join(headings.stream().map(heading -> Markup.of("<th>%s</th>", heading))),
        Markup.join(
            rows.map(
                row ->
                    Markup.of(
                        "<tr>%s</tr>",
                        Markup.join(row.stream().map(cell -> Markup.of("<td>%s</td>", cell)))))));
  }
}
