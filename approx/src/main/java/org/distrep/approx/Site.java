package org.distrep.approx;

/**
 * The name of a blocker shape: the column and row of its anchor, as {@link Blocker} counts them.
 */
record Site(long column, long row) {}
