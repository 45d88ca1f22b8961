package org.distrep.corpus.io;

/**
 * What to do with a shape that lies across the antimeridian, which is refused unless one is chosen.
 */
public enum Antimeridian {
  /** Cuts the globe elsewhere, for the whole file, so that longitudes run on past 180. */
  SHIFT,
  /** Leaves it out, with a warning. */
  SKIP,
  /** Takes the coordinates as they stand, since they are not degrees. */
  PLANE
}
