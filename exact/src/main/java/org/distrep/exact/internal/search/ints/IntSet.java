package org.distrep.exact.internal.search.ints;

import java.util.Arrays;

/** A set of small integers that lists its members in time proportional to their number. */
public final class IntSet {
  private final Ints members = new Ints();
  private boolean[] contained = new boolean[64];

  /** Adds a value, and tells whether it is new. */
  public boolean add(int value) {
    if (value >= contained.length) {
      contained = Arrays.copyOf(contained, 2 * value);
    }
    if (contained[value]) {
      return false;
    }
    contained[value] = true;
    members.add(value);
    return true;
  }

  public boolean contains(int value) {
    return value < contained.length && contained[value];
  }

  /** Removes and returns the member that was added last. */
  public int pop() {
    int value = members.pop();
    contained[value] = false;
    return value;
  }

  public boolean isEmpty() {
    return members.isEmpty();
  }

  public void clear() {
    while (!isEmpty()) {
      pop();
    }
  }

  public int[] toArray() {
    return members.toArray();
  }
}
