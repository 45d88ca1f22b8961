/** What the names of columns and fields mean, in a table and in JSON alike. */
@NullMarked
package org.distrep.corpus.internal.column;

import org.jspecify.annotations.NullMarked;
