/** Data structures on primitive numbers, which know nothing of rectangles or norms. */
@NullMarked
package org.distrep.approx.internal.collection;

import org.jspecify.annotations.NullMarked;
