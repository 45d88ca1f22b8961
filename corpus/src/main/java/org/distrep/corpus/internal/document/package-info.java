/** Reads rectangles and points from the forms that JSON documents give them. */
@NullMarked
package org.distrep.corpus.internal.document;

import org.jspecify.annotations.NullMarked;
