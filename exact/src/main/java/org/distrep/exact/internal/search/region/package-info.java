/**
 * Refutes a distance in L2 by the method of active regions: each point keeps a convex polygon,
 * loses what is too close to all of a neighbour's polygon, and is split when that stalls. Internal.
 */
@NullMarked
package org.distrep.exact.internal.search.region;

import org.jspecify.annotations.NullMarked;
