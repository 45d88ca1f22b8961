/**
 * The exhaustive search on one crowd of rectangles: a case split on the direction of each close
 * pair, which learns from its conflicts and can record them as a proof. Internal, and entered only
 * through {@code Crowd}.
 *
 * <ul>
 *   <li>{@code CaseSearch} is the search for one threshold. {@code Trail}, {@code Learner} and
 *       {@code Derivations} are its logic, and know no geometry.
 *   <li>{@code PolygonSearch} gives cases their meaning in L1 and L∞, by {@code LongestPaths}.
 *   <li>{@code DiscSearch} does so in L2, by {@code Boxes} and a {@code Relaxation}.
 *   <li>{@code Ascent} raises the threshold to the optimum.
 * </ul>
 */
@NullMarked
package org.distrep.exact.internal.search;

import org.jspecify.annotations.NullMarked;
