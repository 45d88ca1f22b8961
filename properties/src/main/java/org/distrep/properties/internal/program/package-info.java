/** A child process that is asked one line at a time. Internal. */
@NullMarked
package org.distrep.properties.internal.program;

import org.jspecify.annotations.NullMarked;
