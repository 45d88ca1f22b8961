/** The names and statements of the claims that an audit tries. */
@NullMarked
package org.distrep.properties.claims;

import org.jspecify.annotations.NullMarked;
