/**
 * One case put to the solver under audit: the calls, their replies and the allowance for rounding.
 * Internal.
 */
@NullMarked
package org.distrep.properties.internal.trial;

import org.jspecify.annotations.NullMarked;
