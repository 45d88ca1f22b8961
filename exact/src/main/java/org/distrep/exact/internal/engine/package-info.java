/**
 * What the oracle asks of an engine, and what an engine answers. Internal: its types are public
 * only so that the engines' packages can share them.
 */
@NullMarked
package org.distrep.exact.internal.engine;

import org.jspecify.annotations.NullMarked;
