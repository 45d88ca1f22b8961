/**
 * jqwik properties that read like the paper, one for each claim and norm. A test class implements
 * the suites that its solver should meet, and inherits their properties.
 */
@NullMarked
package org.distrep.properties.suites;

import org.jspecify.annotations.NullMarked;
