package org.distrep.exact.internal.engine;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An upper bound.
 *
 * @param measure a measure that the optimum does not exceed
 * @param core the rectangles that suffice for this, as ascending indices into the user's instance
 * @param isProved false if the bound is the word of a floating-point solver
 * @param proof the steps of a certificate, if they were recorded
 */
public record Refutation(
    BigFraction measure, List<Integer> core, boolean isProved, @Nullable Proof proof)
    implements Finding {}
