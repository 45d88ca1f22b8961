package org.distrep.approx.internal.grid;

/** A block of whole coordinates, edges included. It is empty if its edges cross. */
public record Window(long left, long bottom, long right, long top) {
  public boolean isEmpty() {
    return left > right || bottom > top;
  }

  public boolean contains(long x, long y) {
    return left <= x && x <= right && bottom <= y && y <= top;
  }
}
