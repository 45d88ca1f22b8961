/**
 * The meaning of cases in L1 and L∞, whose ball is a polygon: difference constraints, solved by
 * longest paths. Internal.
 */
@NullMarked
package org.distrep.exact.internal.search.polygon;

import org.jspecify.annotations.NullMarked;
