/** The values of δ at which a decision step is tried, and what it did at each. Internal. */
@NullMarked
package org.distrep.properties.internal.sweep;

import org.jspecify.annotations.NullMarked;
