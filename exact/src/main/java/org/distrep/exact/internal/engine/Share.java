package org.distrep.exact.internal.engine;

/**
 * One of several jobs that refute a threshold together. All number the same cases in the same way,
 * and each refutes those that it owns.
 *
 * @param index from 1 to the count
 */
public record Share(int index, int count) {
  public static final Share WHOLE = new Share(1, 1);

  /** Deals the cases by the golden section, so that no pattern in their numbers favours one job. */
  public boolean owns(long number) {
    return number * 40_503 % 65_536 * count / 65_536 + 1 == index;
  }
}
