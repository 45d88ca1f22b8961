/** The energy of points that are too near each other, and its descent by L-BFGS. */
@NullMarked
package org.distrep.approx.internal.energy;

import org.jspecify.annotations.NullMarked;
