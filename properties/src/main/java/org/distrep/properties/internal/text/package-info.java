/** How numbers read in a sentence or a table. Internal. */
@NullMarked
package org.distrep.properties.internal.text;

import org.jspecify.annotations.NullMarked;
