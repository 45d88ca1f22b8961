package org.distrep.properties.internal.campaign;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.InputException;
import org.distrep.properties.internal.campaign.Plan.Task;
import org.distrep.properties.internal.claim.Judge;
import org.distrep.properties.internal.result.Findings;
import org.distrep.properties.internal.schedule.DaemonThreads;
import org.distrep.properties.internal.schedule.Deadline;
import org.distrep.properties.internal.trial.Rules;
import org.distrep.properties.internal.trial.Trial;

/** Runs a plan on several threads, and records the results in the plan's order. */
public final class Campaign {
  private record Running(
      CompletableFuture<Trial> consulted, CompletableFuture<JudgedCase> judged) {}

  private static final int AHEAD_PER_THREAD = 32;
  private static final Duration GRACE = Duration.ofMillis(500);

  private final Settings settings;
  private final Rules rules;
  private final Deadline deadline;
  private final ExecutorService workers;
  // A solver that is not thread-safe gets its calls from this one thread, in order.
  private final ExecutorService lane;

  private Campaign(Settings settings) {
    this.settings = settings;
    this.rules = settings.rules();
    this.deadline = settings.timeLimit.map(Deadline::after).orElseGet(Deadline::never);
    this.workers = Executors.newFixedThreadPool(settings.threads, DaemonThreads.named("audit"));
    this.lane =
        settings.solver.isThreadSafe()
            ? workers
            : Executors.newSingleThreadExecutor(DaemonThreads.named("audit"));
  }

  public static Findings run(Settings settings) {
    Campaign campaign = new Campaign(settings);
    Plan plan = new Plan(settings, campaign.rules, campaign.deadline);
    Ledger ledger = new Ledger(settings, campaign.rules, plan);
    try {
      campaign.judgeAll(plan, ledger);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      campaign.stop();
    }
    return ledger.close();
  }

  private void judgeAll(Plan plan, Ledger ledger) throws InterruptedException {
    long total = settings.norms.stream().mapToLong(plan::count).sum();
    Iterator<Task> tasks = plan.tasks();
    Deque<Running> running = new ArrayDeque<>();
    for (long done = 0; done < total && !deadline.hasPassed(); done++) {
      settings.progress.accept(done, total);
      while (tasks.hasNext() && running.size() < AHEAD_PER_THREAD * settings.threads) {
        running.add(start(tasks.next()));
      }
      Running next = running.remove();
      await(next.judged, deadline).ifPresent(ledger::record);
      if (!next.judged.isDone() && !settings.solver.isThreadSafe()) {
        // A call under way may be a hang that is about to be confirmed.
        await(next.consulted, Deadline.never());
        await(next.judged, Deadline.after(GRACE)).ifPresent(ledger::record);
      }
    }
    settings.progress.accept(total, total);
  }

  private Running start(Task task) {
    CompletableFuture<Trial> consulted = CompletableFuture.supplyAsync(() -> consult(task), lane);
    return new Running(
        consulted,
        consulted.thenApplyAsync(
            trial -> JudgedCase.of(trial, task.position(), !settings.hasFactor), workers));
  }

  private Trial consult(Task task) {
    if (deadline.hasPassed()) {
      throw new CancellationException();
    }
    Trial trial = task.trial().get();
    try {
      EvenFrame.requireScalable(trial.instance());
    } catch (InputException pastLimit) {
      throw pastLimit.at(trial.subject().name());
    }
    Judge.consultSolver(trial);
    return trial;
  }

  private static <T> Optional<T> await(Future<T> result, Deadline until)
      throws InterruptedException {
    try {
      return Optional.of(result.get(until.nanosLeft(), TimeUnit.NANOSECONDS));
    } catch (TimeoutException | CancellationException e) {
      return Optional.empty();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof CancellationException) {
        return Optional.empty();
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  /** Waits for the lane, so that shrinking never calls the solver beside a task that is ending. */
  private void stop() {
    lane.shutdownNow();
    workers.shutdownNow();
    try {
      if (!settings.solver.isThreadSafe() && !lane.awaitTermination(1, TimeUnit.MINUTES)) {
        throw new IllegalStateException("a call into the solver did not stop");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
