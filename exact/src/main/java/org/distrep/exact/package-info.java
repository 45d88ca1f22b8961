/**
 * The oracle: the exact optimum of an instance, or proved bounds on it. Start at {@link
 * org.distrep.exact.Oracle}.
 */
@NullMarked
package org.distrep.exact;

import org.jspecify.annotations.NullMarked;
