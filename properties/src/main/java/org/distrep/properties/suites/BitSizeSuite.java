package org.distrep.properties.suites;

import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.properties.PropertySuite;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.solver.DecidingSolver;

/**
 * Critical values and optima are short fractions, in the paper's coordinates: n rectangles with
 * even corners in [0, D].
 */
public interface BitSizeSuite extends PropertySuite, DecidingSolver {
  @Property
  @Label("L1: critical δ = p/q ≥ 1/n ⇒ p, q ≤ 4Dn")
  default void criticalBitsInL1(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.CRITICAL_BITS, Norm.L1, rectangles);
  }

  @Property
  @Label("L2: critical δ = √(p/q) ≥ 1/n ⇒ p, q ≤ 8D²n²")
  default void criticalBitsInL2(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.CRITICAL_BITS, Norm.L2, rectangles);
  }

  @Property
  @Label("L1: δ* = p/q ⇒ q ≤ √5^(2n+1) and p ≤ 2D·√5^(2n+1)")
  default void optimumBitsInL1(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.OPTIMUM_BITS, Norm.L1, rectangles);
  }

  @Property
  @Label("L∞: δ* = (t − b)/k with k ≤ n")
  default void candidateInLinf(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.CANDIDATE, Norm.LINF, rectangles);
  }
}
