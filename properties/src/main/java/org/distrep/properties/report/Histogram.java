package org.distrep.properties.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.distrep.properties.Profile;
import org.distrep.properties.Ratios;
import org.distrep.properties.Tally;
import org.distrep.properties.internal.text.Phrases;

/** Ratios as a bar chart over the range that they really have. */
final class Histogram {
  private static final int WIDTH = 480;
  private static final int WIDEST_BAR = 40;
  private static final int BAR_HEIGHT = 90;
  private static final int BASE = 105;

  private Histogram() {}

  static Markup of(Tally tally) {
    Ratios ratios = tally.ratios();
    return of(
        ratios.spread().isEmpty() ? inStepsOfTheFactor(ratios) : ratios.spread(),
        ratios.factor().doubleValue(),
        "%s, %s: worst %s".formatted(tally.claim(), tally.norm().id(), ratios));
  }

  static Markup of(Profile profile) {
    return of(
        profile.spread(),
        Double.POSITIVE_INFINITY,
        profile.norm().id() + ": worst " + Phrases.ratio(profile.ratioAtLeast(1)));
  }

  /** Heights go by the logarithm, since the rare high ratios are the ones that matter. */
  private static Markup of(SortedMap<Double, Long> bins, double factor, String caption) {
    int width = Math.min(WIDEST_BAR, WIDTH / bins.size());
    double tallest = Math.log1p(Collections.max(bins.values()).doubleValue());
    List<Markup> bars = new ArrayList<>();
    double from = 0;
    for (Map.Entry<Double, Long> bin : bins.entrySet()) {
      long height = Math.round(BAR_HEIGHT * Math.log1p(bin.getValue().doubleValue()) / tallest);
      bars.add(
          Markup.of(
              """
              <rect x="%1$s" y="%2$s" width="%3$s" height="%4$s" fill="%5$s"><title>%6$s up to %7$s</title></rect>\
              <text transform="translate(%8$s 112) rotate(45)">%7$s</text>\
              <text x="%9$s" y="%2$s" dy="-3" text-anchor="middle" font-size="9">%10$s</text>""",
              bars.size() * width + 1,
              BASE - height,
              width - 2,
              height,
              from >= factor ? "#dc2626" : "#3b82f6",
              Phrases.count(bin.getValue(), "case"),
              label(bin.getKey()),
              (bars.size() + 1) * width - 4,
              bars.size() * width + width / 2,
              bin.getValue() == 0 ? "" : bin.getValue()));
      from = bin.getKey();
    }
    return Markup.of(
        """
        <figure><svg viewBox="0 0 510 142" width="510" role="img" font-size="11" fill="currentColor">
        %s<path d="M0 105H%s" stroke="gray"/></svg><figcaption>%s</figcaption></figure>""",
        Markup.join(bars.stream()), bars.size() * width, caption);
  }

  /** A saved result may have only these bins. */
  private static SortedMap<Double, Long> inStepsOfTheFactor(Ratios ratios) {
    List<Long> counts = ratios.histogram();
    int steps = counts.size() - 1;
    SortedMap<Double, Long> bins =
        new TreeMap<>(Map.of(Double.POSITIVE_INFINITY, counts.get(steps)));
    IntStream.range(0, steps)
        .forEach(
            bin -> bins.put(ratios.factor().doubleValue() * (bin + 1) / steps, counts.get(bin)));
    return bins;
  }

  private static String label(double edge) {
    return Double.isInfinite(edge)
        ? "∞"
        : BigDecimal.valueOf(edge).round(new MathContext(4)).stripTrailingZeros().toPlainString();
  }
}
