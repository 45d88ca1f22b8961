package org.distrep.properties.internal.trial;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.distrep.properties.solver.CommandSolver;
import org.distrep.properties.solver.Solver;

/**
 * Calls the solver under audit, and decides when slowness is a hang: only on a small instance, and
 * only if it recurs with twice the time. Once a solver is known to hang, little more time is spent.
 */
public final class Watchdog {
  /** On more rectangles than this, a sound solver may simply be slow. */
  public static final int SMALL = 8;

  private static final Duration PER_RECTANGLE = Duration.ofMillis(10);
  private static final Duration BRIEF = Duration.ofSeconds(1);
  private static final int BRIEF_WAITS = 8;
  // Each failure costs a restart of the program, and after this many little more is learned.
  private static final int HOPELESS = 30;

  private final Duration patience;
  private final boolean confirms;
  private final AtomicInteger hangs = new AtomicInteger();
  // Negative once any call has ended well.
  private final AtomicInteger failuresFromTheStart = new AtomicInteger();
  private final AtomicInteger tooSlowFrom = new AtomicInteger(Integer.MAX_VALUE);

  private Watchdog(Duration patience, boolean confirms) {
    this.patience = patience;
    this.confirms = confirms;
  }

  public static Watchdog of(Duration patience) {
    return new Watchdog(patience, true);
  }

  /** For running a failure again, where one wait in vain is enough. */
  public Watchdog unconfirming() {
    return new Watchdog(patience, false);
  }

  /** For a search, whose result is judged afterwards. A wait in vain here is not yet a finding. */
  public Watchdog exploring() {
    return hangs.get() > 0 ? hasty() : unconfirming();
  }

  /** For shrinking a hang, whose result is then confirmed with full patience. */
  public Watchdog hasty() {
    return new Watchdog(brief(), false);
  }

  /** Runs work on an instance of the given size. */
  public <T> Call<T> call(Solver solver, int size, TimedCall.Work<T> work) {
    if (hangs.get() > BRIEF_WAITS || size >= tooSlowFrom.get()) {
      return new Call.Abandoned<>("not asked, since the solver had stopped replying in time");
    }
    if (confirms && failuresFromTheStart.get() >= HOPELESS && solver instanceof CommandSolver) {
      return new Call.Abandoned<>("not asked, since the program failed on all of its first cases");
    }
    Call<T> call = attempt(solver, size, work);
    failuresFromTheStart.updateAndGet(
        count -> count < 0 || call.result().isPresent() ? -1 : count + 1);
    return call;
  }

  private <T> Call<T> attempt(Solver solver, int size, TimedCall.Work<T> work) {
    boolean small = size <= SMALL;
    Duration allowed =
        (hangs.get() > 0 ? brief() : patience).plus(PER_RECTANGLE.multipliedBy(small ? 0 : size));
    Call<T> call = TimedCall.within(allowed, solver, work);
    if (!call.isHang() || !confirms) {
      return call;
    }
    if (!small) {
      tooSlowFrom.accumulateAndGet(size, Math::min);
      return new Call.Abandoned<>(
          "no reply in time on " + size + " rectangles; see --max-size and --solver-timeout");
    }
    if (hangs.get() > 0) {
      hangs.incrementAndGet();
      return new Call.Abandoned<>("no prompt reply, from a solver that is known to hang");
    }
    Call<T> again = TimedCall.within(allowed.multipliedBy(2), solver, work);
    hangs.addAndGet(again.isHang() ? 1 : 0);
    return again;
  }

  private Duration brief() {
    return patience.compareTo(BRIEF) < 0 ? patience : BRIEF;
  }
}
