package org.distrep.properties.suites;

import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.properties.PropertySuite;
import org.distrep.properties.claims.Claim;

/**
 * The paper's theorem. δ is what the solver states, or else the distance of its points. The labels
 * name the paper's factors, which {@link #configure} may replace.
 */
public interface GuaranteeSuite extends PropertySuite {
  @Property
  @Label("L1: δ ≥ δ*/5")
  default void guaranteeInL1(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.GUARANTEE, Norm.L1, rectangles);
  }

  @Property
  @Label("L2: δ ≥ δ*/√34")
  default void guaranteeInL2(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.GUARANTEE, Norm.L2, rectangles);
  }

  @Property
  @Label("L∞: δ ≥ δ*/6")
  default void guaranteeInLinf(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.GUARANTEE, Norm.LINF, rectangles);
  }
}
