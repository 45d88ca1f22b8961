/** What all commands share: the streams, the exit codes, and the reading of values and files. */
@NullMarked
package org.distrep.properties.cli.internal.terminal;

import org.jspecify.annotations.NullMarked;
