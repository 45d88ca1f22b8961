/** Collections of unboxed integers, for the inner loops of the searches. Internal. */
@NullMarked
package org.distrep.exact.internal.search.ints;

import org.jspecify.annotations.NullMarked;
