/**
 * Engines on Google's OR-Tools, as second opinions that share no search with the native one. The
 * library is loaded when one of them first runs. Internal.
 */
@NullMarked
package org.distrep.exact.internal.ortools;

import org.jspecify.annotations.NullMarked;
