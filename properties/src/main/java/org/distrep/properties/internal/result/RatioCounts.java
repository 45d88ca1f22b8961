package org.distrep.properties.internal.result;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.properties.internal.outcome.ExactFactor;
import org.distrep.properties.internal.outcome.Failure;
import org.distrep.properties.internal.text.Phrases;

/** Counts ratios of δ* to δ, in floating point. They are for display: no verdict rests on them. */
public final class RatioCounts {
  /** Stands for any greater ratio, where a number has to. */
  public static final double GREATEST_RATIO = 1e6;

  private static final int BINS = 20;
  private static final int LARGEST_KEPT = 12;

  private final ExactFactor factor;
  private final long[] histogram = new long[BINS + 1];
  private final Spread spread = new Spread();
  private double worst;
  private Instance worstInstance = Instance.of();

  RatioCounts(ExactFactor factor) {
    this.factor = factor;
  }

  /** Returns a/b, which is infinite if b alone is 0. */
  public static double ratio(Distance a, Distance b) {
    if (b.isZero()) {
      return a.isZero() ? 1 : Double.POSITIVE_INFINITY;
    }
    return Math.sqrt(Math.min(Double.MAX_VALUE, a.squared().divide(b.squared()).doubleValue()));
  }

  public ExactFactor factor() {
    return factor;
  }

  /** Returns the highest ratio, or 0 if none was seen. */
  public double worst() {
    return worst;
  }

  /** Returns the rectangles of the highest ratio, or none if they are many. */
  public Instance worstInstance() {
    return worstInstance;
  }

  /** Returns the highest ratio, cut to four decimals, if any was seen. */
  public Optional<BigDecimal> worstShown() {
    return worst > 0
        ? Optional.of(
            BigDecimal.valueOf(Math.min(GREATEST_RATIO, worst))
                .setScale(7, RoundingMode.HALF_EVEN)
                .setScale(4, RoundingMode.DOWN))
        : Optional.empty();
  }

  @Override
  public String toString() {
    return worstShown()
        .map(ratio -> (worst < GREATEST_RATIO ? ratio : Phrases.ratio(worst)) + " of " + factor)
        .orElse("");
  }

  public Spread spread() {
    return spread;
  }

  /** Returns the counts in twenty equal steps from 0 to the factor, then the count above it. */
  public List<Long> histogram() {
    return Arrays.stream(histogram).boxed().toList();
  }

  public void add(double ratio, Instance instance) {
    histogram[
        Math.max(0, (int) Math.min(BINS, Math.ceil(BINS * ratio / factor.doubleValue()) - 1))]++;
    spread.add(ratio, 1);
    offerWorst(ratio, instance.size() <= LARGEST_KEPT ? instance : Instance.of());
  }

  /** Adds what a stored result counted. */
  public void add(List<Long> otherHistogram, double otherWorst, Instance itsInstance) {
    Arrays.setAll(histogram, bin -> histogram[bin] + otherHistogram.get(bin));
    offerWorst(otherWorst, itsInstance);
  }

  void add(RatioCounts other) {
    add(other.histogram(), other.worst, other.worstInstance);
    other.spread.bins().forEach(spread::add);
  }

  /** Ties are broken by content, so that the order of cases and shards does not show. */
  private void offerWorst(double ratio, Instance instance) {
    int order = Double.compare(ratio, worst);
    if (order > 0
        || (order == 0
            && Failure.SIMPLER_FIRST
                    .thenComparing(Instance::toString)
                    .compare(instance, worstInstance)
                < 0)) {
      worst = ratio;
      worstInstance = instance;
    }
  }
}
