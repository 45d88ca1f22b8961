/** Proved bounds on the optimum from above. */
@NullMarked
package org.distrep.approx.internal.bound;

import org.jspecify.annotations.NullMarked;
