/**
 * What a whole audit finds, as data that knows nothing of who makes, merges or prints it. Internal.
 */
@NullMarked
package org.distrep.properties.internal.result;

import org.jspecify.annotations.NullMarked;
