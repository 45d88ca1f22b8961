/**
 * The approximation of Biedl, Lubiw, Naredla, Ralbovsky and Stroud (ESA 2021), in exact arithmetic.
 *
 * <p>{@link org.distrep.approx.Placement} is the paper's decision step, and {@link
 * org.distrep.approx.Approximation} the search that is built on it. Results are in the user's
 * coordinates and order. The public types are immutable, thread-safe and deterministic.
 */
@NullMarked
package org.distrep.approx;

import org.jspecify.annotations.NullMarked;
