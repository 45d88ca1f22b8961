package org.distrep.properties.suites;

import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.properties.PropertySuite;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.solver.OverlapRemover;

/**
 * The claims about an overlap remover. Those on its movement are skipped unless {@link #configure}
 * states a factor F.
 */
public interface OverlapSuite extends PropertySuite, OverlapRemover {
  @Property
  @Label("L∞: no two boxes overlap")
  default void noBoxesOverlap(@ForAll(INSTANCES) Instance items) {
    assertHolds(Claim.NO_OVERLAP, Norm.LINF, items);
  }

  @Property
  @Label("L2: no two discs overlap")
  default void noDiscsOverlap(@ForAll(INSTANCES) Instance items) {
    assertHolds(Claim.NO_OVERLAP, Norm.L2, items);
  }

  @Property
  @Label("L∞: the greatest movement ≤ F · the least possible")
  default void boxesMoveLittle(@ForAll(INSTANCES) Instance items) {
    assertHolds(Claim.MOVEMENT, Norm.LINF, items);
  }

  @Property
  @Label("L2: the greatest movement ≤ F · the least possible")
  default void discsMoveLittle(@ForAll(INSTANCES) Instance items) {
    assertHolds(Claim.MOVEMENT, Norm.L2, items);
  }
}
