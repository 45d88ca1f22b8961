/**
 * The claims inside jqwik's engine: generating, shrinking, statistics and the lifecycle. Internal.
 */
@NullMarked
package org.distrep.properties.internal.jqwik;

import org.jspecify.annotations.NullMarked;
