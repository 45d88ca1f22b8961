package org.distrep.exact.internal.engine;

import org.jspecify.annotations.Nullable;

/** The steps and the time that a query may still use. An interrupt ends it too. */
public final class Budget {
  private final @Nullable Budget whole;
  private final Clock clock;
  private long steps;

  private Budget(@Nullable Budget whole, Clock clock, long steps) {
    this.whole = whole;
    this.clock = clock;
    this.steps = steps;
  }

  /**
   * Starts the clock. {@link Long#MAX_VALUE} stands for no limit. Under a limit on the steps there
   * is one thread, so that a run can be repeated.
   */
  public static Budget of(long steps, long nanos, int threads) {
    return new Budget(null, new Clock(nanos, steps == Long.MAX_VALUE ? threads : 1), steps);
  }

  public int threads() {
    return clock.threads;
  }

  /** Returns a budget for another thread, which shares only the clock with this one. */
  public Budget forAnotherThread() {
    return new Budget(null, clock, Long.MAX_VALUE);
  }

  /** Returns a budget of at most the given steps, which are also charged to this one. */
  public Budget slice(long limit) {
    return new Budget(this, clock, Math.min(limit, steps));
  }

  /** Returns up to so many steps, and at most half, of the budget that this turn was cut from. */
  public Budget besideTurn(long limit) {
    Budget source = whole == null ? this : whole;
    return source.slice(Math.min(limit, source.steps / 2));
  }

  /** Charges for work that is about to be done, and tells whether it may be. */
  public boolean spend(long cost) {
    if (isSpent()) {
      return false;
    }
    charge(cost);
    return true;
  }

  /**
   * Charges for work that would be wasted if a slice cut it short, and tells whether the query as a
   * whole may go on.
   */
  public boolean overdraw(long cost) {
    return !charge(cost).isSpent();
  }

  /** Charges this and all that it is a slice of, and returns the outermost. */
  private Budget charge(long cost) {
    steps -= cost;
    return whole == null ? this : whole.charge(cost);
  }

  public boolean isSpent() {
    for (Budget budget = this; budget != null; budget = budget.whole) {
      if (budget.steps <= 0) {
        return true;
      }
    }
    return nanosLeft() <= 0 || Thread.currentThread().isInterrupted();
  }

  public long stepsLeft() {
    return steps;
  }

  /** Returns the time that remains for searching. */
  public long nanosLeft() {
    return clock.limit == Long.MAX_VALUE
        ? Long.MAX_VALUE
        : clock.limit - clock.reserved - (System.nanoTime() - clock.start);
  }

  /** Holds back time for what follows the search, in place of any held back before. */
  public void reserve(long nanos) {
    clock.reserved = nanos;
  }

  /** Returns twice the steps, short of overflow: the allowance of a search's next round. */
  public static long doubled(long steps) {
    return 2 * Math.min(steps, Long.MAX_VALUE / 4);
  }

  private static final class Clock {
    final long start = System.nanoTime();
    final long limit;
    final int threads;
    volatile long reserved;

    Clock(long limit, int threads) {
      this.limit = limit;
      this.threads = threads;
    }
  }
}
