/** Local search that moves the points further apart. */
@NullMarked
package org.distrep.approx.internal.polish;

import org.jspecify.annotations.NullMarked;
