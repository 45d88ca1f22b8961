/**
 * The native engine's way with large or widely scaled inputs: find the few crowded rectangles that
 * decide the answer, search those, and fit the others in around them. Internal.
 */
@NullMarked
package org.distrep.exact.internal.core;

import org.jspecify.annotations.NullMarked;
