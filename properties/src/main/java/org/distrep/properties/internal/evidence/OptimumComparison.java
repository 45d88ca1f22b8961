package org.distrep.properties.internal.evidence;

import org.distrep.properties.internal.outcome.Basis;

/** How the optimum compares with a threshold. */
public sealed interface OptimumComparison {
  /** Checked points meet the threshold. */
  record Reached(Witness witness) implements OptimumComparison {}

  /** No points do. */
  record Unreachable(Basis basis) implements OptimumComparison {}

  /** Neither was shown. */
  record Open() implements OptimumComparison {}
}
