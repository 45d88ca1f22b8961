/** Exact points in shapes that need no search: one well inside each, and different ones for all. */
@NullMarked
package org.distrep.approx.internal.shape;

import org.jspecify.annotations.NullMarked;
