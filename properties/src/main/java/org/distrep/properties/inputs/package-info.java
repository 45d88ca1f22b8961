/** The instances that an audit makes up, as jqwik arbitraries, and ways to narrow them. */
@NullMarked
package org.distrep.properties.inputs;

import org.jspecify.annotations.NullMarked;
