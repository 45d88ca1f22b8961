/** The grid of one δ and its blocker shapes. Coordinates of any size are located on it exactly. */
@NullMarked
package org.distrep.approx.internal.grid;

import org.jspecify.annotations.NullMarked;
