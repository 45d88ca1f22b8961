/** The commands that audit a solver, and those that work on saved audits. */
@NullMarked
package org.distrep.properties.cli.internal.auditing;

import org.jspecify.annotations.NullMarked;
