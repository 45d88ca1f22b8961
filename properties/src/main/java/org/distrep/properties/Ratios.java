package org.distrep.properties;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.distrep.properties.internal.result.RatioCounts;

/** The ratios of δ* to δ that an audit saw. They are for display: no verdict rests on them. */
public final class Ratios {
  private final RatioCounts counts;

  Ratios(RatioCounts counts) {
    this.counts = counts;
  }

  /** Returns the guarantee that they are held against. */
  public Factor factor() {
    return new Factor(counts.factor());
  }

  /** Returns the highest ratio, cut to four decimals, if any was seen. */
  public Optional<BigDecimal> worst() {
    return counts.worstShown();
  }

  /** Returns the highest ratio beside the factor, as in {@code 4.1762 of 5}, or nothing. */
  @Override
  public String toString() {
    return counts.toString();
  }

  /** Returns the counts in twenty equal steps from 0 to the factor, then the count above it. */
  public List<Long> histogram() {
    return counts.histogram();
  }

  /** Returns the counts in bins that do not depend on the factor, each under its upper edge. */
  public SortedMap<Double, Long> spread() {
    return counts.spread().bins();
  }
}
