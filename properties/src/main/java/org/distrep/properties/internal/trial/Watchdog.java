package org.distrep.properties.internal.trial;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.distrep.corpus.Instance;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.internal.schedule.DaemonThreads;
import org.distrep.properties.solver.CommandSolver;
import org.distrep.properties.solver.MalformedReplyException;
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
  private static final int FRAMES_SHOWN = 3;
  private static final ExecutorService CALLS =
      Executors.newCachedThreadPool(DaemonThreads.named("audit"));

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

  /**
   * Runs work on an instance of the given size.
   *
   * @param weight how many times the patience it deserves
   */
  public <T> Call<T> call(Solver solver, int size, int weight, Callable<T> work) {
    if (hangs.get() > BRIEF_WAITS || size >= tooSlowFrom.get()) {
      return new Call.Abandoned<>("not asked, since the solver had stopped replying in time");
    }
    if (confirms && failuresFromTheStart.get() >= HOPELESS && solver instanceof CommandSolver) {
      return new Call.Abandoned<>("not asked, since the program failed on all of its first cases");
    }
    Call<T> call = attempt(solver, size, weight, work);
    failuresFromTheStart.updateAndGet(
        count -> count < 0 || call.result().isPresent() ? -1 : count + 1);
    return call;
  }

  private <T> Call<T> attempt(Solver solver, int size, int weight, Callable<T> work) {
    boolean small = size <= SMALL;
    Duration allowed =
        (hangs.get() > 0 ? brief() : patience)
            .plus(PER_RECTANGLE.multipliedBy(small ? 0 : size))
            .multipliedBy(weight);
    Call<T> call = within(allowed, solver, work);
    if (!isHang(call) || !confirms) {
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
    Call<T> again = within(allowed.multipliedBy(2), solver, work);
    hangs.addAndGet(isHang(again) ? 1 : 0);
    return again;
  }

  /** Returns the first few rectangles, on which a hang can be told from slowness. */
  public static Instance smallPartOf(Instance instance) {
    return instance.subset(IntStream.range(0, Math.min(SMALL, instance.size())).boxed().toList());
  }

  static boolean isHang(Call<?> call) {
    return call instanceof Call.Failed<?> failed && failed.claim() == Claim.NO_HANG;
  }

  private Duration brief() {
    return patience.compareTo(BRIEF) < 0 ? patience : BRIEF;
  }

  private static <T> Call<T> within(Duration allowed, Solver solver, Callable<T> work) {
    FutureTask<T> result = new FutureTask<>(work);
    Future<?> thread = CALLS.submit(result);
    try {
      return new Call.Returned<>(result.get(allowed.toMillis(), TimeUnit.MILLISECONDS));
    } catch (TimeoutException e) {
      thread.cancel(true);
      String seconds =
          BigDecimal.valueOf(allowed.toMillis(), 3).stripTrailingZeros().toPlainString();
      return new Call.Failed<>(
          Claim.NO_HANG,
          "The solver hangs: no reply within " + seconds + " s." + lastWords(result));
    } catch (ExecutionException e) {
      return failure(Objects.requireNonNull(e.getCause()), solver);
    } catch (InterruptedException e) {
      thread.cancel(true);
      Thread.currentThread().interrupt();
      return new Call.Abandoned<>("the audit was stopped");
    }
  }

  private static <T> Call<T> failure(Throwable cause, Solver solver) {
    if (cause instanceof OutOfMemoryError error) {
      throw error;
    }
    if (cause instanceof MalformedReplyException) {
      return new Call.Failed<>(Claim.WELL_FORMED, "The reply is malformed: " + cause.getMessage());
    }
    if (solver instanceof CommandSolver) {
      if (cause instanceof RuntimeException cannotStartOrOurFault) {
        throw cannotStartOrOurFault;
      }
      return new Call.Failed<>(Claim.NO_CRASH, "The solver crashed: " + cause.getMessage());
    }
    String frames =
        Arrays.stream(cause.getStackTrace())
            .limit(FRAMES_SHOWN)
            .map(frame -> "\nin " + frame)
            .collect(Collectors.joining());
    return new Call.Failed<>(Claim.NO_CRASH, "The solver crashed: " + cause + frames);
  }

  /** An interrupted program is ended, and tells what it last printed. */
  private static String lastWords(Future<?> interrupted) {
    try {
      interrupted.get(BRIEF.toMillis(), TimeUnit.MILLISECONDS);
      return "";
    } catch (ExecutionException e) {
      return e.getCause() instanceof InterruptedException stop && stop.getMessage() != null
          ? " " + stop.getMessage()
          : "";
    } catch (TimeoutException e) {
      return " It ignores interruption.";
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return "";
    }
  }
}
