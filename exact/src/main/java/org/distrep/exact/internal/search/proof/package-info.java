/** The steps of a proof by clauses, and how they are written in a certificate. Internal. */
@NullMarked
package org.distrep.exact.internal.search.proof;

import org.jspecify.annotations.NullMarked;
