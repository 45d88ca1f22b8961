/**
 * Cases that random generation would miss: those with known answers, and the worst that a search
 * finds. Internal.
 */
@NullMarked
package org.distrep.properties.internal.cases;

import org.jspecify.annotations.NullMarked;
