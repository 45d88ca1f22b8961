/**
 * The exhaustive search on one crowd of rectangles: a case split on the direction of each close
 * pair, which learns from its conflicts and can record them as a proof. Internal.
 */
@NullMarked
package org.distrep.exact.search;

import org.jspecify.annotations.NullMarked;
