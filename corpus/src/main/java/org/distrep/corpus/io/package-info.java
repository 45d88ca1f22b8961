/** Reads and writes instances and points, as tables, JSON and GeoJSON, without rounding. */
@NullMarked
package org.distrep.corpus.io;

import org.jspecify.annotations.NullMarked;
