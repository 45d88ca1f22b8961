/** Running a failure again, and reducing it to a simple counterexample. Internal. */
@NullMarked
package org.distrep.properties.internal.shrink;

import org.jspecify.annotations.NullMarked;
