/** Results to look at or to hand to CI: SVG drawings, an HTML page and JUnit XML. */
@NullMarked
package org.distrep.properties.report;

import org.jspecify.annotations.NullMarked;
