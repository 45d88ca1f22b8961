package org.distrep.properties.suites;

import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.properties.claims.Claim;

/** What {@code approx} reports beyond the paper's points and δ. */
@StatisticsReport(onFailureOnly = true)
class ApproximationClaimsTest extends PaperSolverUnderTest {
  ApproximationClaimsTest() {
    super(40);
  }

  @Property
  @Label("L1: the search ends as it says")
  void searchEndInL1(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.SEARCH_END, Norm.L1, rectangles);
  }

  @Property
  @Label("L2: the search ends as it says")
  void searchEndInL2(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.SEARCH_END, Norm.L2, rectangles);
  }

  @Property
  @Label("L∞: the search ends as it says")
  void searchEndInLinf(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.SEARCH_END, Norm.LINF, rectangles);
  }

  @Property
  @Label("L1: polished distance ≥ distance")
  void polishInL1(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.POLISH, Norm.L1, rectangles);
  }

  @Property
  @Label("L2: polished distance ≥ distance")
  void polishInL2(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.POLISH, Norm.L2, rectangles);
  }

  @Property
  @Label("L∞: polished distance ≥ distance")
  void polishInLinf(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.POLISH, Norm.LINF, rectangles);
  }

  @Property
  @Label("L1: a point that could stand at its centre does")
  void centredInL1(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.CENTRED, Norm.L1, rectangles);
  }

  @Property
  @Label("L2: a point that could stand at its centre does")
  void centredInL2(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.CENTRED, Norm.L2, rectangles);
  }

  @Property
  @Label("L∞: a point that could stand at its centre does")
  void centredInLinf(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.CENTRED, Norm.LINF, rectangles);
  }

  @Property
  @Label("L1: δ* ≤ upperBound")
  void upperBoundInL1(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.UPPER_BOUND, Norm.L1, rectangles);
  }

  @Property
  @Label("L2: δ* ≤ upperBound")
  void upperBoundInL2(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.UPPER_BOUND, Norm.L2, rectangles);
  }

  @Property
  @Label("L∞: δ* ≤ upperBound")
  void upperBoundInLinf(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.UPPER_BOUND, Norm.LINF, rectangles);
  }
}
