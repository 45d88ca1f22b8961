/** Local search, which finds good points and proves nothing. Internal. */
@NullMarked
package org.distrep.exact.internal.search.local;

import org.jspecify.annotations.NullMarked;
