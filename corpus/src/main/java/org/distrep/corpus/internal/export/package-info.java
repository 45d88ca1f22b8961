/** Writes rectangles and points in decimals, for spreadsheets and maps. */
@NullMarked
package org.distrep.corpus.internal.export;

import org.jspecify.annotations.NullMarked;
