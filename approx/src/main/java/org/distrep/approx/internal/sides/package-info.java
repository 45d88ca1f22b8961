/** Local search in L1 and L∞ over the side on which each point passes each other. */
@NullMarked
package org.distrep.approx.internal.sides;

import org.jspecify.annotations.NullMarked;
