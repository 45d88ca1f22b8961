/** The paper's decision step at one δ, with its matching of rectangles to blocker shapes. */
@NullMarked
package org.distrep.approx.internal.placement;

import org.jspecify.annotations.NullMarked;
