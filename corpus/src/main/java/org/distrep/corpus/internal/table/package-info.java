/** Reads delimited text: finds its header, delimiter and decimal mark, and then its rows. */
@NullMarked
package org.distrep.corpus.internal.table;

import org.jspecify.annotations.NullMarked;
