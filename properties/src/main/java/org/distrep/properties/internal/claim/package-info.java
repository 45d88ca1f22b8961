/**
 * How each claim is judged on one trial. The command line and the suites both run this code.
 * Internal.
 */
@NullMarked
package org.distrep.properties.internal.claim;

import org.jspecify.annotations.NullMarked;
