package org.distrep.approx;

/** A first-in, first-out queue of the numbers below a bound, each at most once. */
final class Worklist {
  private final int[] ring;
  private final boolean[] listed;
  private int head;
  private int size;

  Worklist(int bound) {
    ring = new int[bound];
    listed = new boolean[bound];
  }

  boolean isEmpty() {
    return size == 0;
  }

  int size() {
    return size;
  }

  void add(int number) {
    if (!listed[number]) {
      listed[number] = true;
      ring[(head + size++) % ring.length] = number;
    }
  }

  int remove() {
    int number = ring[head];
    head = (head + 1) % ring.length;
    size--;
    listed[number] = false;
    return number;
  }
}
