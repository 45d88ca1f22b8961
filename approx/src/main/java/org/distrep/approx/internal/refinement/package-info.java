/**
 * Leads the heuristics from the paper's points to the final ones, and confirms each step exactly.
 */
@NullMarked
package org.distrep.approx.internal.refinement;

import org.jspecify.annotations.NullMarked;
