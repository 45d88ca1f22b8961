/**
 * Bounds from a grid, for crowds that are beyond any case split: too few cells refute a distance,
 * and enough grid points reach it. Internal.
 */
@NullMarked
package org.distrep.exact.internal.counting;

import org.jspecify.annotations.NullMarked;
