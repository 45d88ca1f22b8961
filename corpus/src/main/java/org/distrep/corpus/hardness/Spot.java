package org.distrep.corpus.hardness;

/** A place in a construction, in the whole units of its {@link Board}. */
record Spot(long x, long y) {
  /** Gadgets are designed for the positive side, and reflected for the negative one. */
  Spot on(int side) {
    return new Spot(side * x, y);
  }

  Spot plus(long dx, long dy) {
    return new Spot(x + dx, y + dy);
  }
}
