/** How one claim fares on one case, and a failure as it is kept. Internal. */
@NullMarked
package org.distrep.properties.internal.outcome;

import org.jspecify.annotations.NullMarked;
