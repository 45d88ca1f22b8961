/** The command line. It only parses and prints: all that it does is one call away in Java. */
@NullMarked
package org.distrep.properties.cli;

import org.jspecify.annotations.NullMarked;
