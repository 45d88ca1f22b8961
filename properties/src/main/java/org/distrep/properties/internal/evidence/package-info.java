/** What can be proved about the optimum of a case, by points or by the oracle. Internal. */
@NullMarked
package org.distrep.properties.internal.evidence;

import org.jspecify.annotations.NullMarked;
