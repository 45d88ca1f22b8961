/** The least greatest movement, found by decisions on ever tighter boxes around the anchors. */
@NullMarked
package org.distrep.exact.internal.movement;

import org.jspecify.annotations.NullMarked;
