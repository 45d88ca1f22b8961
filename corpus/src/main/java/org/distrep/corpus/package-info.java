/** The problem as immutable exact values: rectangles, points, norms and distances. */
@NullMarked
package org.distrep.corpus;

import org.jspecify.annotations.NullMarked;
