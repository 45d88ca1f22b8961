/**
 * Conflict-driven clause learning over cases, each of which gives a pair a cone of directions. It
 * leaves their geometry to a subclass of {@code CaseSearch}. Internal.
 */
@NullMarked
package org.distrep.exact.internal.search.learning;

import org.jspecify.annotations.NullMarked;
