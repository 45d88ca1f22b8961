package org.distrep.exact.internal.search.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.jspecify.annotations.Nullable;

/**
 * Gives workers turns, and records what they find. With one thread the turns are counted in steps,
 * so a run can be repeated. With more, all but the first worker move to other threads once the
 * search proves to be long. The goal is only ever touched by the calling thread.
 */
public final class Portfolio implements AutoCloseable {
  /** Turns begin short, so that an easy input is not kept waiting by any one worker. */
  private static final int FIRST_TURN_STEPS = 250;

  private static final int TURN_STEPS = 4_000;

  /** Shorter searches are not worth a thread, and give the same answer on every run. */
  private static final int STEPS_BEFORE_THREADS = 30_000;

  private static final long IDLE_NANOS = 12_000_000;

  private final Goal goal;
  private final int threads;
  private final List<Worker> own;
  private final IntFunction<Worker> spare;
  private final Queue<Finding> found = new ConcurrentLinkedQueue<>();
  private final List<Helper> helpers = new ArrayList<>();
  // Null once the goal is reached.
  private volatile Worker.@Nullable Standing standing;
  private long stepsAlone;
  private int turnSteps = FIRST_TURN_STEPS;

  private record Helper(Thread thread, FutureTask<?> task) {}

  /** Takes workers that all stay on the calling thread. */
  public Portfolio(Goal goal, List<Worker> workers) {
    this(goal, workers, 1, workers::get);
  }

  /** Takes the workers, and a source of further ones for threads that would be idle. */
  public Portfolio(Goal goal, List<Worker> workers, int threads, IntFunction<Worker> spare) {
    this.goal = goal;
    this.own = new ArrayList<>(workers);
    this.threads = threads;
    this.spare = spare;
  }

  /** Lets a worker join in. */
  public void add(Worker worker) {
    own.add(worker);
  }

  /** Works until the goal is reached or the budget is spent, or returns false if it is stuck. */
  public boolean run(Budget budget) {
    collect();
    while (standing != null && !budget.isSpent()) {
      long before = budget.stepsLeft();
      Worker.Standing start = standing;
      boolean alone = own.size() == 1 && helpers.isEmpty();
      for (Worker worker : own) {
        found.add(turnOf(worker, alone ? budget : budget.slice(turnSteps)));
        collect();
      }
      if (Objects.equals(start, standing) && own.stream().noneMatch(Worker::mayRefute)) {
        return false;
      }
      turnSteps = alone ? turnSteps : Math.min(TURN_STEPS, turnSteps + turnSteps / 2);
      stepsAlone += before - budget.stepsLeft();
      if (stepsAlone > STEPS_BEFORE_THREADS && helpers.isEmpty() && own.size() > 1) {
        startHelpers(budget);
      }
    }
    return true;
  }

  private void collect() {
    helpers.stream().filter(helper -> helper.task.isDone()).forEach(Portfolio::rethrow);
    for (Finding finding = found.poll(); finding != null; finding = found.poll()) {
      goal.record(finding);
    }
    standing = goal.standing().orElse(null);
  }

  private Finding turnOf(Worker worker, Budget budget) {
    Worker.Standing now = standing;
    return now == null ? Finding.OPEN : worker.work(now, budget);
  }

  private void startHelpers(Budget budget) {
    int count = threads - 1;
    List<Worker> moved = own.subList(1, count == 0 ? 1 : own.size());
    for (int index = 0; index < count; index++) {
      List<Worker> workers = new ArrayList<>();
      for (int k = index; k < moved.size(); k += count) {
        workers.add(moved.get(k));
      }
      List<Worker> given = workers.isEmpty() ? List.of(spare.apply(index)) : workers;
      FutureTask<?> task = new FutureTask<>(() -> help(given, budget.forAnotherThread()), null);
      Thread thread = new Thread(task, "distrep-search");
      thread.setDaemon(true);
      thread.start();
      helpers.add(new Helper(thread, task));
    }
    moved.clear();
  }

  private void help(List<Worker> workers, Budget budget) {
    while (!budget.isSpent()) {
      long before = budget.stepsLeft();
      for (Worker worker : workers) {
        Finding finding = turnOf(worker, budget.slice(TURN_STEPS));
        if (!(finding instanceof Finding.Open)) {
          found.add(finding);
        }
      }
      if (budget.stepsLeft() == before) {
        // These workers have little to do until the bounds move, and the cores may be shared.
        LockSupport.parkNanos(IDLE_NANOS);
      }
    }
  }

  /** Stops the other threads, waits for them, and records what they found last. */
  @Override
  public void close() {
    helpers.forEach(helper -> helper.thread.interrupt());
    boolean interrupted = Thread.interrupted();
    for (Helper helper : helpers) {
      while (helper.thread.isAlive()) {
        try {
          helper.thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    collect();
  }

  private static void rethrow(Helper helper) {
    try {
      helper.task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException("a search thread failed", e.getCause());
    }
  }
}
