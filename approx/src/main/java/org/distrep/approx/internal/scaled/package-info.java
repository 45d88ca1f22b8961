/**
 * The instance and its points in doubles, for heuristics whose results are then confirmed exactly.
 */
@NullMarked
package org.distrep.approx.internal.scaled;

import org.jspecify.annotations.NullMarked;
