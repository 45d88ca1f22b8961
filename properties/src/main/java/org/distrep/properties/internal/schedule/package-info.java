/** When work is done, and on which thread. Internal. */
@NullMarked
package org.distrep.properties.internal.schedule;

import org.jspecify.annotations.NullMarked;
