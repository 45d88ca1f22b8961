package org.distrep.approx.internal.grid;

/** The symbolic ε: δ itself, or a δ that differs from it by less than any number. */
public enum Perturbation {
  /** δ − ε. The grid shrinks towards the origin, so what lay on a line now lies beyond it. */
  BELOW(1),
  /** δ. */
  NONE(0),
  /** δ + ε. The grid grows, so what lay on a line now falls short of it. */
  ABOVE(-1);

  private final int outwards;

  Perturbation(int outwards) {
    this.outwards = outwards;
  }

  /**
   * Returns where a coordinate of the given sign lies, in half-steps, once δ has been perturbed.
   */
  long move(long position, int sign) {
    return (position & 1) == 0 ? position + (long) outwards * sign : position;
  }
}
