package org.distrep.properties.suites;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.exact.Engine;
import org.distrep.properties.PropertySuite;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.inputs.Trait;

/**
 * The guarantee again, against optima that OR-Tools finds. In L1 a mixed-integer program picks the
 * orders of the points, and their linear program is solved in fractions. In L∞, CP-SAT decides the
 * candidates (t − b)/k.
 */
public interface OrToolsSuite extends PropertySuite {
  /** Leaves out the instances whose scales are too far apart for those engines. */
  @Provide
  default Arbitrary<Instance> auditedInstancesOfOneScale() {
    return auditedInstances().filter(instance -> !Trait.of(instance).contains(Trait.MIXED_SCALES));
  }

  @Property
  @Label("L1: δ ≥ δ*/5, with δ* from the MILP and its fixed-order LP")
  default void guaranteeAgainstMilpInL1(@ForAll("auditedInstancesOfOneScale") Instance rectangles) {
    assertHolds(Claim.GUARANTEE, Norm.L1, rectangles, Engine.SCIP);
  }

  @Property
  @Label("L∞: δ ≥ δ*/6, with δ* from the candidates")
  default void guaranteeAgainstCandidatesInLinf(
      @ForAll("auditedInstancesOfOneScale") Instance rectangles) {
    assertHolds(Claim.GUARANTEE, Norm.LINF, rectangles, Engine.CP_SAT);
  }
}
