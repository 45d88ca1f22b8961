/**
 * Runs several searches on one set of rectangles side by side, in turns or on threads, so that each
 * builds on the bounds of the others. Internal.
 */
@NullMarked
package org.distrep.exact.internal.search.portfolio;

import org.jspecify.annotations.NullMarked;
