/** The one way to the solver under audit: every reply is judged here, and recorded. Internal. */
@NullMarked
package org.distrep.properties.internal.examination;

import org.jspecify.annotations.NullMarked;
