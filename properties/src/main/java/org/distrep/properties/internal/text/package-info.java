/** How numbers read in a sentence. Internal. */
@NullMarked
package org.distrep.properties.internal.text;

import org.jspecify.annotations.NullMarked;
