/** Turns bytes into characters, lines and cells, within the limits on input. */
@NullMarked
package org.distrep.corpus.internal.text;

import org.jspecify.annotations.NullMarked;
