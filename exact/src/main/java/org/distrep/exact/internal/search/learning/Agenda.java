package org.distrep.exact.internal.search.learning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The pairs that wait for a branch, those most involved in recent conflicts first. */
final class Agenda {
  private static final double DECAY = 0.992;
  private static final double RESCALE_AT = 1e100;
  private static final int ABSENT = -1;

  private final double[] activity;
  private final int[] heap;
  private final int[] position;
  private int size;
  private double increment = 1;

  /** Takes the priorities, all below 1, that hold until the first conflict. */
  Agenda(double[] priorities) {
    activity = priorities;
    heap = new int[priorities.length];
    position = new int[priorities.length];
    Arrays.fill(position, ABSENT);
  }

  boolean isEmpty() {
    return size == 0;
  }

  boolean contains(int pair) {
    return position[pair] != ABSENT;
  }

  void add(int pair) {
    rise(pair, size++);
  }

  int poll() {
    int top = heap[0];
    int last = heap[--size];
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && activity[heap[child + 1]] > activity[heap[child]]) {
        child++;
      }
      if (activity[heap[child]] <= activity[last]) {
        break;
      }
      put(heap[child], hole);
      hole = child;
    }
    put(last, hole);
    position[top] = ABSENT;
    return top;
  }

  IntStream mostActiveFirst() {
    return IntStream.range(0, activity.length)
        .boxed()
        .sorted(Comparator.comparingDouble(pair -> -activity[pair]))
        .mapToInt(pair -> pair);
  }

  /** Notes that the pair took part in the current conflict. */
  void blame(int pair) {
    activity[pair] += increment;
    if (contains(pair)) {
      rise(pair, position[pair]);
    }
  }

  /** Lets the conflicts so far count for less than those to come. */
  void age() {
    increment /= DECAY;
    if (increment > RESCALE_AT) {
      Arrays.setAll(activity, pair -> activity[pair] / RESCALE_AT);
      increment /= RESCALE_AT;
    }
  }

  private void rise(int pair, int from) {
    int hole = from;
    while (hole > 0 && activity[heap[(hole - 1) / 2]] < activity[pair]) {
      put(heap[(hole - 1) / 2], hole);
      hole = (hole - 1) / 2;
    }
    put(pair, hole);
  }

  private void put(int pair, int index) {
    heap[index] = pair;
    position[pair] = index;
  }
}
