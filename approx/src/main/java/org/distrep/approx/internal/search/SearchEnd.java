package org.distrep.approx.internal.search;

/** How a search ends. The public {@code Approximation.Ending} explains each constant. */
public enum SearchEnd {
  CRITICAL,
  BRACKETED,
  TOP,
  FALLBACK
}
