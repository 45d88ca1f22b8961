/**
 * The linear program that is left once the order of the points is fixed, solved in fractions, and
 * the engine that tries every order. Internal.
 */
@NullMarked
package org.distrep.exact.internal.orders;

import org.jspecify.annotations.NullMarked;
