package org.distrep.properties;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.distrep.corpus.Instance;
import org.distrep.corpus.json.Json;
import org.distrep.corpus.json.JsonObject;

/** The ratios of δ* to δ that an audit saw. They are for display: no verdict rests on them. */
public final class Ratios {
  private static final int BINS = 20;
  private static final int LARGEST_KEPT = 12;

  private final Factor factor;
  private final long[] histogram = new long[BINS + 1];
  private double worst;
  private Instance worstInstance = Instance.of();

  Ratios(Factor factor) {
    this.factor = factor;
  }

  /** Returns the guarantee that they are held against. */
  public Factor factor() {
    return factor;
  }

  /** Returns the highest ratio, cut to four decimals, if any was seen. */
  public Optional<BigDecimal> worst() {
    return worst > 0
        ? Optional.of(
            BigDecimal.valueOf(worst)
                .setScale(7, RoundingMode.HALF_EVEN)
                .setScale(4, RoundingMode.DOWN))
        : Optional.empty();
  }

  /** Returns the highest ratio beside the factor, as in {@code 4.1762 of 5}, or nothing. */
  @Override
  public String toString() {
    return worst()
        .map(ratio -> (worst < Words.GREATEST_RATIO ? ratio : "10⁶ or more") + " of " + factor)
        .orElse("");
  }

  /** Returns the counts in twenty equal steps from 0 to the factor, then the count above it. */
  public List<Long> histogram() {
    return Arrays.stream(histogram).boxed().toList();
  }

  void add(double ratio, Instance instance) {
    histogram[
        Math.max(0, (int) Math.min(BINS, Math.ceil(BINS * ratio / factor.doubleValue()) - 1))]++;
    offerWorst(ratio, instance.size() <= LARGEST_KEPT ? instance : Instance.of());
  }

  JsonObject toJson() {
    return new JsonObject()
        .put("worst", BigDecimal.valueOf(worst))
        .instance(worstInstance)
        .put("histogram", histogram());
  }

  void addJson(Json json) {
    List<Json> counts = json.get("histogram").elements();
    if (counts.size() != histogram.length) {
      throw json.error("expected " + histogram.length + " counts in the histogram");
    }
    Arrays.setAll(histogram, bin -> histogram[bin] + counts.get(bin).integer());
    offerWorst(json.get("worst").fraction().doubleValue(), json.instance());
  }

  /** Ties are broken by content, so that the order of cases and shards does not show. */
  private void offerWorst(double ratio, Instance instance) {
    int order = Double.compare(ratio, worst);
    if (order > 0
        || (order == 0
            && Shrinker.SIMPLER_FIRST
                    .thenComparing(Instance::toString)
                    .compare(instance, worstInstance)
                < 0)) {
      worst = ratio;
      worstInstance = instance;
    }
  }
}
