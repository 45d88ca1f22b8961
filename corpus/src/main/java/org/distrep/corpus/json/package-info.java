/** JSON whose numbers stay exact and whose values know their place in the text. */
@NullMarked
package org.distrep.corpus.json;

import org.jspecify.annotations.NullMarked;
