package org.distrep.exact.internal.ortools;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import java.io.File;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.distrep.corpus.InputException;
import org.distrep.exact.internal.engine.Budget;

/** Runs OR-Tools on a thread of its own, so that the caller can still be interrupted. */
final class OrToolsCall {
  /** These models have a variable for each side of each close pair. */
  static final int MAX_RECTANGLES = 200;

  /** How long a solver may overrun its time limit, or take to stop, before it is left behind. */
  private static final long GRACE_NANOS = 400_000_000;

  private static final long POLL_MILLIS = 20;

  private OrToolsCall() {}

  /**
   * Loads the library, if that has not been done.
   *
   * @throws InputException naming the cause, if it cannot be loaded
   */
  static void load() {
    try {
      Loader.loadNativeLibraries();
      // The loader hides some failures, which only a call into the library shows.
      OrToolsVersion.getMajorNumber();
    } catch (RuntimeException | LinkageError e) {
      throw new InputException(
          "OR-Tools cannot be loaded, because " + cause(e) + ": use the native engine", e);
    }
  }

  private static String cause(Throwable failure) {
    File folder = new File(System.getProperty("java.io.tmpdir"));
    if (failure instanceof NoClassDefFoundError
        && failure.getCause() instanceof ClassNotFoundException) {
      return "it is not on the class path";
    } else if (!folder.isDirectory() || !folder.canWrite()) {
      return "it is unpacked into java.io.tmpdir, and " + folder + " is not a writable folder";
    }
    return "its library for this platform is missing, or cannot be run from " + folder;
  }

  /**
   * Returns the result of some work, or nothing if it does not end in time.
   *
   * @param work frees its own native memory, since it may be left to finish alone
   * @param stop asks the work to end early
   */
  static <T> Optional<T> run(Supplier<Optional<T>> work, Runnable stop, Budget budget) {
    FutureTask<Optional<T>> task = new FutureTask<>(work::get);
    Thread thread = new Thread(task, "distrep-or-tools");
    thread.setDaemon(true);
    thread.start();
    try {
      while (thread.isAlive() && budget.nanosLeft() > -GRACE_NANOS) {
        thread.join(POLL_MILLIS);
      }
      if (task.isDone()) {
        return task.get();
      }
      awaitStop(thread, stop);
    } catch (InterruptedException e) {
      awaitStop(thread, stop);
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      throw new IllegalStateException("OR-Tools failed", e.getCause());
    }
    return Optional.empty();
  }

  /** Asks again and again, since a request is lost if the solver has not yet begun. */
  private static void awaitStop(Thread thread, Runnable stop) {
    long start = System.nanoTime();
    while (thread.isAlive() && System.nanoTime() - start < GRACE_NANOS) {
      stop.run();
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
    }
  }
}
