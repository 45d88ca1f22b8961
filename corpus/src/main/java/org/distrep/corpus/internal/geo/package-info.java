/** Reads geographic shapes as their bounding boxes. */
@NullMarked
package org.distrep.corpus.internal.geo;

import org.jspecify.annotations.NullMarked;
