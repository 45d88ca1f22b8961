/** A whole audit: which cases it has, the threads that judge them, and the counting. Internal. */
@NullMarked
package org.distrep.properties.internal.campaign;

import org.jspecify.annotations.NullMarked;
