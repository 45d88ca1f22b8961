package org.distrep.approx.internal.scaled;

import java.util.function.BooleanSupplier;

/**
 * How much work a heuristic may do. It is counted in steps, so that the result is the same on every
 * machine, unless the user has set a time limit. A step is about one look at one point.
 */
public final class WorkBudget {
  private static final long STEPS_BETWEEN_CLOCKS = 20_000;

  private final BooleanSupplier timeIsUp;
  private long left;
  private long nextClock;

  private WorkBudget(long steps, BooleanSupplier timeIsUp) {
    this.timeIsUp = timeIsUp;
    left = steps;
    nextClock = steps;
  }

  public static WorkBudget ofSteps(long steps) {
    return new WorkBudget(steps, () -> false);
  }

  public static WorkBudget until(BooleanSupplier timeIsUp) {
    return new WorkBudget(Long.MAX_VALUE, timeIsUp);
  }

  public void spend(long steps) {
    left -= steps;
  }

  /** Tells whether at least this many steps may still be taken. */
  public boolean allows(long steps) {
    if (left <= nextClock) {
      lookAtTheClock();
    }
    return left >= steps;
  }

  public boolean isSpent() {
    return !allows(1);
  }

  /** Notices at once if the time is up, which is otherwise asked only now and then. */
  public void lookAtTheClock() {
    left = timeIsUp.getAsBoolean() ? 0 : left;
    nextClock = left - STEPS_BETWEEN_CLOCKS;
  }
}
