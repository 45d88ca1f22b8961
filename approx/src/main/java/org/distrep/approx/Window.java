package org.distrep.approx;

/** A block of whole coordinates, edges included. It is empty if its edges cross. */
record Window(long left, long bottom, long right, long top) {
  boolean isEmpty() {
    return left > right || bottom > top;
  }

  boolean contains(long x, long y) {
    return left <= x && x <= right && bottom <= y && y <= top;
  }
}
