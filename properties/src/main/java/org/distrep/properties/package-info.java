/**
 * The audit: the claims, the campaign that tries them on a solver, and the shrinking of what fails.
 * Start at {@link org.distrep.properties.Audit}.
 */
@NullMarked
package org.distrep.properties;

import org.jspecify.annotations.NullMarked;
