/** Results as JSON and as text, and the joining of stored shards. Internal. */
@NullMarked
package org.distrep.properties.internal.format;

import org.jspecify.annotations.NullMarked;
