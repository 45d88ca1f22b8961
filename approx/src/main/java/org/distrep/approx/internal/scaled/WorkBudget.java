package org.distrep.approx.internal.scaled;

import java.util.function.BooleanSupplier;

/**
 * How much work a heuristic may do. It is counted in steps, so that the result is the same on every
 * machine, unless the user has set a time limit. A step is about one look at one point.
 */
public final class WorkBudget {
  private static final long STEPS_BETWEEN_CLOCKS = 20_000;

  private final BooleanSupplier timeIsUp;
  private long limit;
  private long spent;
  private long nextClock;

  private WorkBudget(long limit, BooleanSupplier timeIsUp) {
    this.timeIsUp = timeIsUp;
    this.limit = limit;
  }

  public static WorkBudget ofSteps(long steps) {
    return new WorkBudget(steps, () -> false);
  }

  public static WorkBudget until(BooleanSupplier timeIsUp) {
    return new WorkBudget(Long.MAX_VALUE, timeIsUp);
  }

  public void spend(long steps) {
    spent += steps;
  }

  public long spent() {
    return spent;
  }

  /** Tells whether at least this many steps may still be taken. */
  public boolean allows(long steps) {
    if (spent >= nextClock) {
      lookAtTheClock();
    }
    return limit - spent >= steps;
  }

  public boolean isSpent() {
    return !allows(1);
  }

  /** Notices at once if the time is up, which is otherwise asked only now and then. */
  public void lookAtTheClock() {
    limit = timeIsUp.getAsBoolean() ? 0 : limit;
    nextClock = spent + STEPS_BETWEEN_CLOCKS;
  }
}
