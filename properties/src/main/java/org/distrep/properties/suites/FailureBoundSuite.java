package org.distrep.properties.suites;

import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.properties.PropertySuite;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.solver.DecidingSolver;

/** A decision step either places points δ apart, or is right that δ* is below f·δ. */
public interface FailureBoundSuite extends PropertySuite, DecidingSolver {
  @Property
  @Label("L1: placed at δ ⇒ pᵢ ∈ Rᵢ and d(pᵢ, pⱼ) ≥ δ")
  default void placementIsValidInL1(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.PLACEMENT_VALID, Norm.L1, rectangles);
  }

  @Property
  @Label("L2: placed at δ ⇒ pᵢ ∈ Rᵢ and d(pᵢ, pⱼ) ≥ δ")
  default void placementIsValidInL2(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.PLACEMENT_VALID, Norm.L2, rectangles);
  }

  @Property
  @Label("L∞: placed at δ ⇒ pᵢ ∈ Rᵢ and d(pᵢ, pⱼ) ≥ δ")
  default void placementIsValidInLinf(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.PLACEMENT_VALID, Norm.LINF, rectangles);
  }

  @Property
  @Label("L1: fails at δ ⇒ δ* < 5·δ")
  default void failureBoundInL1(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.FAILURE_BOUND, Norm.L1, rectangles);
  }

  @Property
  @Label("L2: fails at δ ⇒ δ* < √34·δ")
  default void failureBoundInL2(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.FAILURE_BOUND, Norm.L2, rectangles);
  }

  @Property
  @Label("L∞: fails at δ ⇒ δ* < 6·δ")
  default void failureBoundInLinf(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.FAILURE_BOUND, Norm.LINF, rectangles);
  }
}
