package org.distrep.properties;

/** How many times the usual number of cases to try. The profile {@code deep} raises it. */
final class Depth {
  static final int FACTOR = Integer.getInteger("distrep.depth", 1);

  private Depth() {}
}
