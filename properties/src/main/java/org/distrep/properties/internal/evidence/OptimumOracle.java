package org.distrep.properties.internal.evidence;

import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.exact.Reach;

/** What the claims ask of an oracle. Every instance has two rectangles or more. */
public interface OptimumOracle {
  Bounds bounds(Instance instance, Norm norm, long steps);

  /** Is the optimum above x, or, if not {@code strictly}, at least x? */
  Reach reaches(Instance instance, Distance x, boolean strictly, long steps);
}
