package org.distrep.properties.suites;

import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.properties.PropertySuite;
import org.distrep.properties.claims.Claim;

/** The laws of the optimum, which the oracle must respect. They do not call the solver. */
public interface OracleLawSuite extends PropertySuite {
  @Property
  @Label("L1: 1/n ≤ δ* ≤ 2D, or δ* = 0")
  default void rangeInL1(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.OPTIMUM_RANGE, Norm.L1, rectangles);
  }

  @Property
  @Label("L2: 1/n ≤ δ* ≤ 2D, or δ* = 0")
  default void rangeInL2(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.OPTIMUM_RANGE, Norm.L2, rectangles);
  }

  @Property
  @Label("L∞: 1/n ≤ δ* ≤ 2D, or δ* = 0")
  default void rangeInLinf(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.OPTIMUM_RANGE, Norm.LINF, rectangles);
  }

  @Property
  @Label("L1: points reach lower, and none pass upper")
  default void witnessInL1(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.ORACLE_WITNESS, Norm.L1, rectangles);
  }

  @Property
  @Label("L2: points reach lower, and none pass upper")
  default void witnessInL2(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.ORACLE_WITNESS, Norm.L2, rectangles);
  }

  @Property
  @Label("L∞: points reach lower, and none pass upper")
  default void witnessInLinf(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.ORACLE_WITNESS, Norm.LINF, rectangles);
  }

  @Property
  @Label("L1: δ*(s·R + t) = |s|·δ*(R)")
  default void symmetryInL1(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.ORACLE_SYMMETRY, Norm.L1, rectangles);
  }

  @Property
  @Label("L2: δ*(s·R + t) = |s|·δ*(R)")
  default void symmetryInL2(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.ORACLE_SYMMETRY, Norm.L2, rectangles);
  }

  @Property
  @Label("L∞: δ*(s·R + t) = |s|·δ*(R)")
  default void symmetryInLinf(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.ORACLE_SYMMETRY, Norm.LINF, rectangles);
  }

  @Property
  @Label("L1: a rectangle grows or goes ⇒ δ* does not fall")
  default void monotoneInL1(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.ORACLE_MONOTONE, Norm.L1, rectangles);
  }

  @Property
  @Label("L2: a rectangle grows or goes ⇒ δ* does not fall")
  default void monotoneInL2(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.ORACLE_MONOTONE, Norm.L2, rectangles);
  }

  @Property
  @Label("L∞: a rectangle grows or goes ⇒ δ* does not fall")
  default void monotoneInLinf(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.ORACLE_MONOTONE, Norm.LINF, rectangles);
  }

  @Property
  @Label("L1: δ*₁ ≤ 2·δ*∞")
  default void normOrderInL1(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.NORM_ORDER, Norm.L1, rectangles);
  }

  @Property
  @Label("L2: δ*₂ ≤ δ*₁")
  default void normOrderInL2(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.NORM_ORDER, Norm.L2, rectangles);
  }

  @Property
  @Label("L∞: δ*∞ ≤ δ*₂")
  default void normOrderInLinf(@ForAll(INSTANCES) Instance rectangles) {
    assertHolds(Claim.NORM_ORDER, Norm.LINF, rectangles);
  }
}
