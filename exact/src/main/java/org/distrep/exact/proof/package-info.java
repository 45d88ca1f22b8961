/**
 * The checker of certificates. It uses no floating point, and nothing of the oracle. With the
 * searches it shares only the corpus: fractions, rectangles, norms and {@code ClosestPair}. The
 * format is specified in docs/certificates.md.
 */
@NullMarked
package org.distrep.exact.proof;

import org.jspecify.annotations.NullMarked;
