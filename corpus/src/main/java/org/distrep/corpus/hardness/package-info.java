/**
 * The paper's reductions from monotone rectilinear planar 3-SAT: a {@link
 * org.distrep.corpus.hardness.Formula} becomes an instance whose optimum tells whether it is
 * satisfiable.
 *
 * <p>Variables lie along the y-axis, the first on top. Positive clauses are to their right and
 * negative ones to their left. A variable's point at its left end means true.
 */
@NullMarked
package org.distrep.corpus.hardness;

import org.jspecify.annotations.NullMarked;
