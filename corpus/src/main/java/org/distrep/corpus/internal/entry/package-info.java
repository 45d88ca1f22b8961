/** Collects the rectangles or points of a file, in one way whatever its format. */
@NullMarked
package org.distrep.corpus.internal.entry;

import org.jspecify.annotations.NullMarked;
