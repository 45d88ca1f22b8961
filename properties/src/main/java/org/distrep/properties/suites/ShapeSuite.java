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
 * The claims for points in shapes. The paper's factor does not hold there, so none is tried. The
 * last three laws do not call the solver.
 */
public interface ShapeSuite extends PropertySuite {
  /** The name of {@link #auditedInstancesOfShapes}, for {@code @ForAll}. */
  String SHAPES = "auditedInstancesOfShapes";

  /** Generates and shrinks the audit's inputs as shapes. */
  @Provide
  default Arbitrary<Instance> auditedInstancesOfShapes() {
    return PropertyRun.current().instances(inputs -> inputs.inFamily(InputFamily.SHAPES));
  }

  @Property
  @Label("shapes: pᵢ ∈ Sᵢ and d(pᵢ, pⱼ) ≥ δ")
  default void validInShapes(@ForAll(SHAPES) Instance shapes, @ForAll Norm norm) {
    assertHolds(Claim.INSIDE, norm, shapes);
  }

  @Property
  @Label("δ*(rectangles as polygons) = δ*(rectangles)")
  default void rectangleAsPolygonHasTheSameOptimum(
      @ForAll(SHAPES) Instance shapes, @ForAll Norm norm) {
    assertHolds(Claim.RECTANGLE_AS_SHAPE, norm, shapes);
  }

  @Property
  @Label("δ*(shapes) ≤ δ*(their boxes)")
  default void shapesAllowNoMoreThanTheirBoxes(@ForAll(SHAPES) Instance shapes, @ForAll Norm norm) {
    assertHolds(Claim.SHAPE_IN_BOX, norm, shapes);
  }

  @Property
  @Label("L2: δ*(turned shapes) = δ*(shapes)")
  default void rotationKeepsTheOptimum(@ForAll(SHAPES) Instance shapes) {
    assertHolds(Claim.ROTATION, Norm.L2, shapes);
  }
}
