package org.distrep.properties.suites;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.properties.PropertySuite;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.inputs.InputFamily;
import org.distrep.properties.internal.jqwik.PropertyRun;

/**
 * The claims for items with their own sizes. R is the ratio of the greatest size to the least, and
 * a factor that {@link #configure} states is taken without it. The last three laws do not call the
 * solver.
 */
public interface SizedSuite extends PropertySuite {
  /** The name of {@link #auditedInstancesWithSizes}, for {@code @ForAll}. */
  String SIZED = "auditedInstancesWithSizes";

  /**
   * Generates and shrinks the audit's inputs with sizes. Those of unlike shapes are made square in
   * L1 and L2.
   */
  @Provide
  default Arbitrary<Instance> auditedInstancesWithSizes() {
    return PropertyRun.current().instances(inputs -> inputs.inFamily(InputFamily.SIZED));
  }

  @Property
  @Label("L1, sizes: pᵢ ∈ Rᵢ and d(pᵢ, pⱼ) ≥ δ")
  default void validWithSizesInL1(@ForAll(SIZED) Instance items) {
    assertHolds(Claim.INSIDE, Norm.L1, items);
  }

  @Property
  @Label("L1, sizes: δ ≥ δ*/(5·R)")
  default void guaranteeWithSizesInL1(@ForAll(SIZED) Instance items) {
    assertHolds(Claim.GUARANTEE, Norm.L1, items);
  }

  @Property
  @Label("L2, sizes: pᵢ ∈ Rᵢ and d(pᵢ, pⱼ) ≥ δ")
  default void validWithSizesInL2(@ForAll(SIZED) Instance items) {
    assertHolds(Claim.INSIDE, Norm.L2, items);
  }

  @Property
  @Label("L2, sizes: δ ≥ δ*/(√34·R)")
  default void guaranteeWithSizesInL2(@ForAll(SIZED) Instance items) {
    assertHolds(Claim.GUARANTEE, Norm.L2, items);
  }

  @Property
  @Label("L∞, sizes: pᵢ ∈ Rᵢ and d(pᵢ, pⱼ) ≥ δ")
  default void validWithSizesInLinf(@ForAll(SIZED) Instance items) {
    assertHolds(Claim.INSIDE, Norm.LINF, items);
  }

  @Property
  @Label("L∞, sizes: δ ≥ δ*/(6·R)")
  default void guaranteeWithSizesInLinf(@ForAll(SIZED) Instance items) {
    assertHolds(Claim.GUARANTEE, Norm.LINF, items);
  }

  @Property
  @Label("equal sizes ⇒ δ* is the optimum without sizes")
  default void equalSizesGiveThePlainOptimum(@ForAll(SIZED) Instance items, @ForAll Norm norm) {
    assertHolds(Claim.EQUAL_SIZES, norm, items);
  }

  @Property
  @Label("δ*(s·sizes) = δ*(sizes)/s")
  default void sizesScaleTheOptimumInversely(@ForAll(SIZED) Instance items, @ForAll Norm norm) {
    assertHolds(Claim.SIZE_SCALING, norm, items);
  }

  @Property
  @Label("an item grows ⇒ δ* does not rise")
  default void largerItemNeverRaisesTheOptimum(@ForAll(SIZED) Instance items, @ForAll Norm norm) {
    assertHolds(Claim.SIZE_MONOTONE, norm, items);
  }
}
