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
import org.distrep.corpus.Norm;
import org.distrep.properties.internal.campaign.Plan.Task;
import org.distrep.properties.internal.examination.Examiner;
import org.distrep.properties.internal.examination.Transcript;
import org.distrep.properties.internal.result.Findings;
import org.distrep.properties.internal.schedule.DaemonThreads;
import org.distrep.properties.internal.schedule.Deadline;
import org.distrep.properties.internal.trial.Rules;

/** Runs a plan on several threads, and records the results in the plan's order. */
public final class Campaign {
  private record Running(
      Norm norm, CompletableFuture<Examiner> consulted, CompletableFuture<Transcript> judged) {}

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
    this.deadline = settings.timeLimit().map(Deadline::after).orElseGet(Deadline::never);
    this.workers = Executors.newFixedThreadPool(settings.threads(), DaemonThreads.named("audit"));
    this.lane =
        settings.solver().isThreadSafe()
            ? workers
            : Executors.newSingleThreadExecutor(DaemonThreads.named("audit"));
  }

  public static Findings run(Settings settings) {
    Campaign campaign = new Campaign(settings);
    Plan plan = new Plan(settings, campaign.deadline);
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
    long total = settings.norms().stream().mapToLong(plan::count).sum();
    Iterator<Task> tasks = plan.tasks();
    Deque<Running> running = new ArrayDeque<>();
    for (long done = 0; done < total && !deadline.hasPassed(); done++) {
      settings.progress().accept(done, total);
      while (tasks.hasNext() && running.size() < AHEAD_PER_THREAD * settings.threads()) {
        running.add(start(tasks.next()));
      }
      Running next = running.element();
      if (await(next.judged, deadline).isPresent()) {
        record(running.remove(), Deadline.never(), ledger);
      }
    }
    if (!running.isEmpty() && !settings.solver().isThreadSafe()) {
      // A call under way may be a hang that is about to be confirmed.
      for (Running late : running) {
        await(late.consulted, Deadline.never());
      }
    }
    Deadline grace = Deadline.after(GRACE);
    for (Running late : running) {
      record(late, grace, ledger);
    }
    settings.progress().accept(total, total);
  }

  private static void record(Running task, Deadline until, Ledger ledger)
      throws InterruptedException {
    await(task.judged, until).ifPresent(transcript -> ledger.record(task.norm, transcript));
  }

  private Running start(Task task) {
    CompletableFuture<Examiner> consulted =
        CompletableFuture.supplyAsync(() -> consult(task), lane);
    return new Running(
        task.norm(),
        consulted,
        consulted.thenApplyAsync(
            examiner -> examiner.close(task.position(), !settings.hasFactor()), workers));
  }

  private Examiner consult(Task task) {
    if (deadline.hasPassed()) {
      throw new CancellationException();
    }
    Examiner examiner = new Examiner(rules);
    task.source().submit(examiner, task.norm());
    return examiner;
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
      if (!settings.solver().isThreadSafe() && !lane.awaitTermination(1, TimeUnit.MINUTES)) {
        throw new IllegalStateException("a call into the solver did not stop");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
