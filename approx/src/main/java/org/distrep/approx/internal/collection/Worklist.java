package org.distrep.approx.internal.collection;

/** A first-in, first-out queue of the numbers below a bound, each at most once. */
public final class Worklist {
  private final int[] ring;
  private final boolean[] listed;
  private int head;
  private int size;

  public Worklist(int bound) {
    ring = new int[bound];
    listed = new boolean[bound];
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int size() {
    return size;
  }

  public void add(int number) {
    if (!listed[number]) {
      listed[number] = true;
      int at = head + size++;
      ring[at < ring.length ? at : at - ring.length] = number;
    }
  }

  public int remove() {
    int number = ring[head];
    head = head + 1 == ring.length ? 0 : head + 1;
    size--;
    listed[number] = false;
    return number;
  }

  public boolean contains(int number) {
    return listed[number];
  }
}
