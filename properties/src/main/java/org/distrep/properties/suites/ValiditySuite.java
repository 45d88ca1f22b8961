package org.distrep.properties.suites;

import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.properties.PropertySuite;
import org.distrep.properties.claims.Claim;

/** The points lie in their rectangles, and are as far apart as the solver says. */
public interface ValiditySuite extends PropertySuite {
  @Property
  @Label("L1: pᵢ ∈ Rᵢ")
  default void insideInL1(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.INSIDE, Norm.L1, rectangles);
  }

  @Property
  @Label("L2: pᵢ ∈ Rᵢ")
  default void insideInL2(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.INSIDE, Norm.L2, rectangles);
  }

  @Property
  @Label("L∞: pᵢ ∈ Rᵢ")
  default void insideInLinf(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.INSIDE, Norm.LINF, rectangles);
  }

  @Property
  @Label("L1: d(pᵢ, pⱼ) ≥ δ")
  default void separationInL1(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.SEPARATION, Norm.L1, rectangles);
  }

  @Property
  @Label("L2: d(pᵢ, pⱼ) ≥ δ")
  default void separationInL2(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.SEPARATION, Norm.L2, rectangles);
  }

  @Property
  @Label("L∞: d(pᵢ, pⱼ) ≥ δ")
  default void separationInLinf(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.SEPARATION, Norm.LINF, rectangles);
  }
}
