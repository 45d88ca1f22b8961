/** Brings points near to their rectangles' centres, in doubles, without losing distance. */
@NullMarked
package org.distrep.approx.internal.centring;

import org.jspecify.annotations.NullMarked;
