package org.distrep.properties.internal.claim;

import java.util.Optional;
import org.distrep.corpus.Instance;
import org.distrep.properties.claims.Claim;

/**
 * What an instance has beyond the paper's rectangles, which decides the claims that are about it.
 */
public record Extras(boolean sizes, boolean shapes) {
  public static Extras of(Instance instance) {
    return new Extras(instance.hasSizes(), instance.hasShapes());
  }

  /** Tells whether this is the paper's own problem. */
  public boolean areNone() {
    return !sizes && !shapes;
  }

  /** Says why a claim is not about such instances, if it is not. */
  public Optional<String> obstacle(Claim claim) {
    return switch (claim) {
      case PLACEMENT_VALID,
          FAILURE_BOUND,
          CLOSURE,
          CRITICAL_BITS,
          SEARCH_END,
          OPTIMUM_BITS,
          CANDIDATE,
          OPTIMUM_RANGE ->
          Scope.unless(areNone(), "is not stated for " + (sizes ? "items with sizes" : "shapes"));
      case EQUAL_SIZES, SIZE_SCALING, SIZE_MONOTONE ->
          Scope.unless(sizes, "needs items with sizes: --family sized");
      case RECTANGLE_AS_SHAPE, SHAPE_IN_BOX, ROTATION ->
          Scope.unless(shapes, "needs shapes: --family shapes");
      default -> Optional.empty();
    };
  }
}
