package org.distrep.properties.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;

/** Exact values for people, each with a decimal beside it. */
public final class Phrases {
  private static final int LONGEST_EXACT = 40;

  private static final int LABELS_SHOWN = 30;

  private Phrases() {}

  /** Writes a distance in full, however long. */
  public static String exact(Distance distance) {
    return beside(distance.toString(), distance.decimal().toString());
  }

  /** Writes a distance for the middle of a sentence, where a long fraction would be in the way. */
  public static String brief(Distance distance) {
    return distance.toString().length() > LONGEST_EXACT
        ? "about " + distance.decimal()
        : exact(distance);
  }

  public static String beside(String exact, String decimal) {
    return exact.equals(decimal) ? exact : exact + " (" + decimal + ")";
  }

  /** Writes {@code 1 case} or {@code 9 cases}. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Writes a ratio to four decimals. */
  public static String ratio(double ratio) {
    if (ratio >= 1e6) {
      return Double.isInfinite(ratio) ? "∞" : "10⁶ or more";
    }
    return String.format(Locale.ROOT, "%.4f", ratio);
  }

  /** Writes a ratio of which only bounds are known, as one value if they show no difference. */
  public static String ratio(double atLeast, double atMost) {
    if (ratio(atLeast).equals(ratio(atMost))) {
      return ratio(atLeast);
    }
    return Double.isInfinite(atMost)
        ? "≥ " + ratio(atLeast)
        : ratio(atLeast) + " to " + ratio(atMost);
  }

  /** Writes a time to three digits. */
  public static String seconds(Duration time) {
    return BigDecimal.valueOf(time.toNanos(), 9).round(new MathContext(3)).toPlainString() + " s";
  }

  /** Writes a share in whole percent, rounded down so that 100% means all. */
  public static String percent(double share) {
    return (int) Math.floor(100 * share + 1e-9) + "%";
  }

  /** Returns a length as a percentage of four digits, rounded down. */
  public static String share(Distance distance) {
    return distance
            .decimal()
            .movePointRight(2)
            .round(new MathContext(4, RoundingMode.DOWN))
            .stripTrailingZeros()
            .toPlainString()
        + "%";
  }

  /** Names some items, or the first of very many. */
  public static String labels(Instance instance, List<Integer> indices) {
    String shown =
        indices.stream().limit(LABELS_SHOWN).map(instance::label).collect(Collectors.joining(", "));
    return indices.size() > LABELS_SHOWN
        ? shown + " and " + (indices.size() - LABELS_SHOWN) + " more"
        : shown;
  }
}
