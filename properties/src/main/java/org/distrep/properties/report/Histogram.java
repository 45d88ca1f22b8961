package org.distrep.properties.report;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.distrep.properties.Ratios;
import org.distrep.properties.Tally;

/** The ratios of one claim and norm as a bar chart, with the factor marked. */
final class Histogram {
  private static final int BAR_WIDTH = 14;
  private static final int BAR_HEIGHT = 90;
  private static final int LEFT = 10;

  private Histogram() {}

  static Markup of(Tally tally) {
    Ratios ratios = tally.ratios();
    List<Long> counts = ratios.histogram();
    int steps = counts.size() - 1;
    return Markup.of(
        """
        <figure><svg viewBox="0 0 330 130" width="330" role="img" font-size="12" fill="currentColor">
        %1$s
        <path d="M10 105H310" stroke="gray"/><path d="M%2$s 5V110" stroke="#dc2626" stroke-dasharray="4 3"/>
        <text x="7" y="122">0</text><text x="%3$s" y="122" text-anchor="middle">%4$s</text>
        <text x="%2$s" y="122" text-anchor="middle">f = %5$s</text>
        </svg><figcaption>%6$s, %7$s: worst %8$s</figcaption></figure>""",
        Markup.join(IntStream.range(0, counts.size()).mapToObj(bin -> bar(bin, counts))),
        LEFT + steps * BAR_WIDTH,
        steps * BAR_WIDTH / ratios.factor().doubleValue() + LEFT,
        ratios.factor().doubleValue() < 1.5 ? "" : "1",
        ratios.factor(),
        tally.claim(),
        tally.norm().id(),
        ratios);
  }

  /** Heights go by the logarithm, since the rare high ratios are the ones that matter. */
  private static Markup bar(int bin, List<Long> counts) {
    long count = counts.get(bin);
    long height =
        Math.round(
            BAR_HEIGHT
                * Math.log1p((double) count)
                / Math.log1p(Collections.max(counts).doubleValue()));
    return Markup.of(
        "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill=\"%s\"><title>%s cases</title></rect>",
        LEFT + bin * BAR_WIDTH + 1,
        105 - height,
        BAR_WIDTH - 2,
        height,
        bin == counts.size() - 1 ? "#dc2626" : "#3b82f6",
        count);
  }
}
