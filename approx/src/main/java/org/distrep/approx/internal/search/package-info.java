/** The paper's searches for a δ whose multiple f·δ bounds the optimum. */
@NullMarked
package org.distrep.approx.internal.search;

import org.jspecify.annotations.NullMarked;
