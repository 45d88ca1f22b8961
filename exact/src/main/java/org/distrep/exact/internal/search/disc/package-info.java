/**
 * The meaning of cases in L2, whose ball is a disc: cones that are split until their chords are
 * close enough to their arcs. Internal.
 */
@NullMarked
package org.distrep.exact.internal.search.disc;

import org.jspecify.annotations.NullMarked;
