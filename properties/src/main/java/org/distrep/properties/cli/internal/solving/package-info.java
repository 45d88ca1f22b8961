/** The commands that make, solve, check and draw one instance. */
@NullMarked
package org.distrep.properties.cli.internal.solving;

import org.jspecify.annotations.NullMarked;
