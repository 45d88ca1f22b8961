/**
 * The checker of certificates. It uses the corpus and exact fractions alone: no code of the
 * searches and no floating point. The format is specified in docs/certificates.md.
 */
@NullMarked
package org.distrep.exact.proof;

import org.jspecify.annotations.NullMarked;
