package org.distrep.properties.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.distrep.properties.internal.format.ComparisonFormats;
import org.distrep.properties.internal.result.CaseRow;
import org.distrep.properties.internal.result.Entrant;
import org.distrep.properties.internal.result.Standings;

/** A comparison of audits as one page. */
final class ComparisonPage {
  private static final List<String> COLOURS =
      List.of("#2563eb", "#c2410c", "#047857", "#7c3aed", "#a16207", "#be185d");
  private static final int LEFT = 48;
  private static final int WIDTH = 560;
  private static final int TOP = 12;
  private static final int HEIGHT = 240;
  private static final int TICKS = 5;
  private static final double WIDEST_TAU = 10;

  private ComparisonPage() {}

  static Markup of(List<Entrant> entrants, Standings standings) {
    Markup legend =
        Markup.join(
            entrants.stream()
                .map(
                    entrant ->
                        Markup.of(
                            "<li><b style=\"color: %s\">━━ %s</b> <code>%s</code></li>",
                            colour(entrant), entrant.label(), entrant.summary())));
    return HtmlParts.page(
        "distrep comparison",
        Markup.of(
            """
            <h1>Audits side by side</h1>
            <p>On the cases that all took, each solver is held against the best result of any. A reply that breaks a claim loses.</p>
            <ul class="legend">%s</ul>
            %s
            <p>%s</p>

            <h2>Performance profile</h2>
            <p>A curve shows the share of cases on which a solver is within a factor τ of the best, after Dolan and Moré. Higher is better.</p>
            %s<ul class="legend">%s</ul>
            %s
            """,
            legend,
            HtmlParts.table(
                ComparisonFormats.headings(), ComparisonFormats.rows(entrants, standings).stream()),
            ComparisonFormats.leftOut(standings),
            chart(entrants, standings),
            legend,
            Markup.join(entrants.stream().map(entrant -> loss(entrant, entrants, standings)))));
  }

  /** The axis of τ is logarithmic, and ends just past the greatest finite ratio. */
  private static Markup chart(List<Entrant> entrants, Standings standings) {
    double greatest =
        entrants.stream()
            .flatMapToDouble(entrant -> Arrays.stream(standings.ratios(entrant.index())))
            .filter(Double::isFinite)
            .max()
            .orElse(1);
    double span = 1.05 * Math.log(Math.max(1.01, Math.min(WIDEST_TAU, greatest)));
    Stream<Markup> grid =
        IntStream.rangeClosed(0, TICKS)
            .mapToObj(
                tick ->
                    Markup.of(
                        """
                        <path d="M%1$s %2$sh%3$s" stroke="#e7e5e4"/><text x="%1$s" y="%2$s" dx="-6" dy="4" text-anchor="end">%4$s%%</text>\
                        <text x="%5$s" y="%6$s" text-anchor="middle">%7$s</text>""",
                        LEFT,
                        y((double) tick / TICKS),
                        WIDTH,
                        100 * tick / TICKS,
                        LEFT + WIDTH * tick / TICKS,
                        TOP + HEIGHT + 18,
                        (tick == 0 ? "τ = " : "")
                            + BigDecimal.valueOf(Math.exp(span * tick / TICKS))
                                .round(new MathContext(4))));
    return Markup.of(
        "<svg viewBox=\"0 0 640 280\" width=\"800\" role=\"img\" font-size=\"12\" fill=\"currentColor\">%s%s</svg>",
        Markup.join(grid),
        Markup.join(
            entrants.stream()
                .map(entrant -> curve(entrant, standings.ratios(entrant.index()), span))));
  }

  private static Markup curve(Entrant entrant, double[] ratios, double span) {
    SortedMap<Long, Long> steps = new TreeMap<>(Map.of((long) LEFT, y(0)));
    for (int i = 0; i < ratios.length && Math.log(ratios[i]) <= span; i++) {
      steps.put(
          LEFT + Math.round(WIDTH * Math.log(ratios[i]) / span), y((i + 1.0) / ratios.length));
    }
    String path =
        steps.entrySet().stream()
            .map(step -> "H" + step.getKey() + "V" + step.getValue())
            .collect(Collectors.joining());
    return Markup.of(
        "<path d=\"M%s %s%sH%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"2.5\" stroke-opacity=\"0.8\"/>",
        LEFT, Objects.requireNonNull(steps.get((long) LEFT)), path, LEFT + WIDTH, colour(entrant));
  }

  private static Markup loss(Entrant entrant, List<Entrant> entrants, Standings standings) {
    Stream<Markup> figures =
        standings.greatestLoss(entrant.index()).stream()
            .flatMap(
                contest ->
                    Stream.concat(
                        Stream.of(figure(contest.rows().get(entrant.index()), entrant.label())),
                        contest.best().map(best -> figure(best, "the best")).stream()));
    return Markup.of(
        "<h2>Where %s loses most</h2>\n<p>%s</p>\n%s",
        entrant.label(),
        ComparisonFormats.loss(entrant, entrants, standings),
        Markup.join(figures));
  }

  private static Markup figure(CaseRow row, String caption) {
    return row.rectangles()
        .map(
            instance ->
                Markup.of(
                    "<figure class=\"half\">%s<figcaption>%s</figcaption></figure>",
                    Drawing.of(instance, row.norm(), row.points()).markup(), caption))
        .orElse(new Markup(""));
  }

  private static long y(double share) {
    return TOP + Math.round(HEIGHT * (1 - share));
  }

  private static String colour(Entrant entrant) {
    return COLOURS.get(entrant.index() % COLOURS.size());
  }
}
