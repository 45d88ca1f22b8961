package org.distrep.approx.internal.grid;

/**
 * The name of a blocker shape: the column and row of its anchor, as {@link Blocker} counts them.
 */
public record Site(long column, long row) {}
