package org.distrep.approx.internal.search;

import org.apache.commons.numbers.fraction.BigFraction;

/** What a search asks of Placement. A measure is δ in the even frame, or δ² in L2. */
public interface Probe {
  /** Runs Placement, and tells whether it succeeds. */
  boolean succeeds(BigFraction measure);

  /** Tells whether the latest success was at a critical value. */
  boolean wasCritical();
}
