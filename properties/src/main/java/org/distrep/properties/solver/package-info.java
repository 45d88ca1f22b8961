/** The thing under audit: a solver in this JVM, or a program that speaks the line protocol. */
@NullMarked
package org.distrep.properties.solver;

import org.jspecify.annotations.NullMarked;
