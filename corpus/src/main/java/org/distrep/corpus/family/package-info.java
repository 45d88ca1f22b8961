/** Where instances come from: families built from parameters and a seed, and the stored cases. */
@NullMarked
package org.distrep.corpus.family;

import org.jspecify.annotations.NullMarked;
