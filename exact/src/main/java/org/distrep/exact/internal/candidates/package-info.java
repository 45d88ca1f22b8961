/**
 * Engines that bisect over the finitely many values that an optimum can take, and the one among
 * them that needs no search: intervals on a line. Internal.
 */
@NullMarked
package org.distrep.exact.internal.candidates;

import org.jspecify.annotations.NullMarked;
