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
 * On the paper's grid, the intervals in which a decision step succeeds are closed on the right, and
 * its detector finds their ends.
 */
public interface ClosureSuite extends PropertySuite, DecidingSolver {
  @Property
  @Label("L1: succeeds at δ − ε ⇒ succeeds at δ")
  default void closureInL1(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.CLOSURE, Norm.L1, rectangles);
  }

  @Property
  @Label("L2: succeeds at δ − ε ⇒ succeeds at δ")
  default void closureInL2(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.CLOSURE, Norm.L2, rectangles);
  }

  @Property
  @Label("L∞: succeeds at δ − ε ⇒ succeeds at δ")
  default void closureInLinf(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.CLOSURE, Norm.LINF, rectangles);
  }
}
