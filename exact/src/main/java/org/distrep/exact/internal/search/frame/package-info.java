/**
 * The rectangles in the coordinates that every search works in, and their close pairs. Internal.
 */
@NullMarked
package org.distrep.exact.internal.search.frame;

import org.jspecify.annotations.NullMarked;
