package org.distrep.properties.internal.evidence;

import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.exact.Optimum;
import org.distrep.exact.Oracle;
import org.distrep.exact.Reach;

/** The {@code exact} module's native engine, whose bounds never rest on floating point. */
public enum NativeOracle implements OptimumOracle {
  INSTANCE;

  private static final BigFraction GAP = BigFraction.of(1, 1_000);

  @Override
  public Bounds bounds(Instance instance, Norm norm, long steps) {
    Optimum optimum = Oracle.standard().withStepLimit(steps).withGap(GAP).optimum(instance, norm);
    boolean converged = optimum.status() != Optimum.Status.BOUNDED;
    return new Bounds(
        optimum.lower(), optimum.upper(), optimum.points(), optimum.core(), converged);
  }

  @Override
  public Reach reaches(Instance instance, Distance x, boolean strictly, long steps) {
    Oracle oracle = Oracle.standard().withStepLimit(steps);
    return strictly ? oracle.exceeds(instance, x) : oracle.atLeast(instance, x);
  }
}
