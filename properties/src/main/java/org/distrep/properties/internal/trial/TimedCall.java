package org.distrep.properties.internal.trial;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.distrep.corpus.Distance;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.program.CrashSignature;
import org.distrep.properties.internal.program.ProgramCrash;
import org.distrep.properties.internal.program.ProgramStopped;
import org.distrep.properties.internal.schedule.DaemonThreads;
import org.distrep.properties.solver.CommandSolver;
import org.distrep.properties.solver.MalformedReplyException;
import org.distrep.properties.solver.Solver;

/** One call into the solver on a thread of its own, and the words for each way that it can fail. */
final class TimedCall<T> {
  /** Work that may ask several questions, each of which gets the whole wait. */
  interface Work<T> {
    /** Tells {@code next} of each δ before it asks a decision step about it. */
    T run(Consumer<Distance> next) throws Exception;
  }

  private static final Duration LAST_WORDS = Duration.ofSeconds(1);
  private static final int FRAMES_SHOWN = 3;
  private static final ExecutorService CALLS =
      Executors.newCachedThreadPool(DaemonThreads.named("solver"));

  private volatile long askedAt = System.nanoTime();
  private volatile Optional<Distance> question = Optional.empty();
  private volatile Optional<Thread> worker = Optional.empty();

  private TimedCall() {}

  static <T> Call<T> within(Duration allowed, Solver solver, Work<T> work) {
    return new TimedCall<T>().run(allowed, solver, work);
  }

  private Call<T> run(Duration allowed, Solver solver, Work<T> work) {
    FutureTask<T> result =
        new FutureTask<>(
            () -> {
              worker = Optional.of(Thread.currentThread());
              return work.run(this::ask);
            });
    Future<?> thread = CALLS.submit(result);
    try {
      return new Call.Returned<>(await(result, allowed));
    } catch (TimeoutException e) {
      boolean computing = worker.filter(it -> it.getState() == Thread.State.RUNNABLE).isPresent();
      thread.cancel(true);
      return failed(Claim.NO_HANG, late(allowed, result, computing), "");
    } catch (ExecutionException e) {
      return failure(Objects.requireNonNull(e.getCause()), solver);
    } catch (InterruptedException e) {
      thread.cancel(true);
      Thread.currentThread().interrupt();
      return new Call.Abandoned<>("the audit was stopped");
    }
  }

  private void ask(Distance delta) {
    question = Optional.of(delta);
    askedAt = System.nanoTime();
  }

  private T await(Future<T> result, Duration allowed)
      throws ExecutionException, InterruptedException, TimeoutException {
    while (true) {
      long since = askedAt;
      try {
        return result.get(
            TimeUnit.NANOSECONDS.convert(allowed) - (System.nanoTime() - since),
            TimeUnit.NANOSECONDS);
      } catch (TimeoutException e) {
        if (askedAt == since) {
          throw e;
        }
      }
    }
  }

  private String late(Duration allowed, Future<T> interrupted, boolean computing) {
    String seconds = BigDecimal.valueOf(allowed.toMillis(), 3).stripTrailingZeros().toPlainString();
    String activity = computing ? "It was still computing." : "It was waiting, not computing.";
    try {
      interrupted.get(LAST_WORDS.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      // An interrupted program is ended, and tells what it was doing and what it last printed.
      activity = e.getCause() instanceof ProgramStopped stopped ? stopped.getMessage() : activity;
    } catch (TimeoutException e) {
      activity += " It ignores interruption.";
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return "The solver gave no reply%s within %s s. If it needs longer, raise --solver-timeout. %s"
        .formatted(where(), seconds, activity);
  }

  private Call<T> failure(Throwable cause, Solver solver) {
    if (cause instanceof OutOfMemoryError error) {
      throw error;
    }
    if (cause instanceof MalformedReplyException) {
      return failed(
          Claim.WELL_FORMED, "The reply" + where() + " is malformed: " + cause.getMessage(), "");
    }
    if (cause instanceof ProgramCrash crash) {
      return crash(String.valueOf(crash.getMessage()), crash.signature());
    }
    if (solver instanceof CommandSolver
        && cause instanceof RuntimeException cannotStartOrOurFault) {
      throw cannotStartOrOurFault;
    }
    String frames =
        Arrays.stream(cause.getStackTrace())
            .limit(FRAMES_SHOWN)
            .map(frame -> "\nin " + frame)
            .collect(Collectors.joining());
    return crash(cause + frames, CrashSignature.of(cause));
  }

  private Call<T> crash(String description, String signature) {
    return failed(Claim.NO_CRASH, "The solver crashed" + where() + ": " + description, signature);
  }

  private Call<T> failed(Claim claim, String explanation, String signature) {
    return new Call.Failed<>(
        claim, new ClaimOutcome.Violated(explanation).signed(signature).at(question));
  }

  private String where() {
    return question.map(delta -> " at δ = " + delta).orElse("");
  }
}
