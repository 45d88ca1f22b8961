package org.distrep.properties.internal.trial;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.distrep.properties.internal.program.ChildProcess;
import org.distrep.properties.internal.program.ProgramCrash;
import org.distrep.properties.solver.CommandSolver;
import org.distrep.properties.solver.Solver;

/**
 * Calls the solver under audit, and decides when slowness is a hang: only on a small instance, and
 * only if it recurs with twice the time. Once a solver is known to hang, little more time is spent.
 */
public final class Watchdog {
  /** How a call is waited for. */
  public enum Patience {
    /** As above, and a solver that keeps failing is not asked at all. */
    RATIONED,
    /** As above, but it is always asked: for a failure that is run again or shrunk. */
    PERSISTENT,
    /** One wait in vain is a hang: for a hang that is run again. */
    ONE_WAIT,
    /** One brief wait in vain is: for shrinking a hang, whose result is then run again. */
    HASTY
  }

  /** On more rectangles than this, a sound solver may simply be slow. */
  public static final int SMALL = 8;

  private static final Duration PER_RECTANGLE = Duration.ofMillis(10);
  private static final Duration BRIEF = Duration.ofSeconds(1);
  private static final int BRIEF_WAITS = 8;
  // Each failure costs a restart of the program, and after this many little more is learned.
  private static final int HOPELESS = 30;

  private final Duration timeout;
  private final AtomicInteger hangs = new AtomicInteger();
  // Negative once any call has ended well.
  private final AtomicInteger failuresFromTheStart = new AtomicInteger();
  private final AtomicInteger tooSlowFrom = new AtomicInteger(Integer.MAX_VALUE);
  private volatile boolean diesAtStartUp;

  public Watchdog(Duration timeout) {
    this.timeout = timeout;
  }

  /** Tells whether the solver is a program that was seen to end before it was sent anything. */
  public boolean diesAtStartUp() {
    return diesAtStartUp;
  }

  /** Runs work on an instance of the given size. */
  <T> Call<T> call(Solver solver, int size, Patience patience, TimedCall.Work<T> work) {
    Optional<String> refusal = refusal(solver, size, patience);
    if (refusal.isPresent()) {
      return new Call.Abandoned<>("not asked, since " + refusal.get());
    }
    long start = System.nanoTime();
    AtomicBoolean exited = new AtomicBoolean();
    Call<T> call =
        attempt(
            solver,
            size,
            patience,
            next -> {
              try {
                return work.run(next);
              } catch (ProgramCrash crash) {
                exited.set(crash.isExit());
                throw crash;
              }
            });
    int failures =
        failuresFromTheStart.updateAndGet(
            count -> count < 0 || call.result().isPresent() ? -1 : count + 1);
    if (failures == 1 && exited.get() && solver instanceof CommandSolver) {
      Duration lifetime = Duration.ofNanos(System.nanoTime() - start);
      diesAtStartUp = ChildProcess.failsUnasked(solver.toString(), lifetime.multipliedBy(2));
    }
    return call;
  }

  private Optional<String> refusal(Solver solver, int size, Patience patience) {
    if (diesAtStartUp) {
      return Optional.of("the program dies at start-up, before it is sent anything");
    }
    if (patience != Patience.RATIONED) {
      return Optional.empty();
    }
    if (hangs.get() > BRIEF_WAITS || size >= tooSlowFrom.get()) {
      return Optional.of("the solver had stopped replying in time");
    }
    return Optional.of("the program failed on all of its first cases")
        .filter(any -> failuresFromTheStart.get() >= HOPELESS && solver instanceof CommandSolver);
  }

  private <T> Call<T> attempt(Solver solver, int size, Patience patience, TimedCall.Work<T> work) {
    boolean small = size <= SMALL;
    boolean brief =
        patience == Patience.HASTY || (hangs.get() > 0 && patience == Patience.RATIONED);
    Duration allowed =
        (brief && BRIEF.compareTo(timeout) < 0 ? BRIEF : timeout)
            .plus(PER_RECTANGLE.multipliedBy(small ? 0 : size));
    Call<T> call = TimedCall.within(allowed, solver, work);
    if (!call.isHang()) {
      return call;
    }
    if (!small) {
      tooSlowFrom.accumulateAndGet(size, Math::min);
      return new Call.Abandoned<>(
          "no reply in time on " + size + " rectangles; see --max-size and --solver-timeout");
    }
    if (patience == Patience.ONE_WAIT || patience == Patience.HASTY) {
      return call;
    }
    if (hangs.get() > 0) {
      hangs.incrementAndGet();
      return new Call.Abandoned<>("no prompt reply, from a solver that is known to hang");
    }
    Call<T> again = TimedCall.within(allowed.multipliedBy(2), solver, work);
    hangs.addAndGet(again.isHang() ? 1 : 0);
    return again;
  }
}
