/**
 * Chooses and schedules the exhaustive searches on one set of rectangles. Internal, and entered
 * only through {@code ExhaustiveSearch}.
 */
@NullMarked
package org.distrep.exact.internal.search;

import org.jspecify.annotations.NullMarked;
