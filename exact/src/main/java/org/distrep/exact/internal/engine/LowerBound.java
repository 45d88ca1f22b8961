package org.distrep.exact.internal.engine;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A lower bound.
 *
 * @param points a point in each rectangle of the problem
 * @param measure a measure that every pair of them reaches
 */
public record LowerBound(List<Vector> points, BigFraction measure) implements Finding {}
