package org.distrep.properties.cli.internal.solving;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Approximation;
import org.distrep.approx.PolishOptions;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.exact.Optimum;

/**
 * What {@code solve} finds, so that {@code exact} never reports less. It runs on a thread of its
 * own, since a time limit may not leave room to wait for it.
 */
public final class SolveBaseline {
  private final FutureTask<Approximation> task;
  private final boolean encloses;
  private volatile Optional<Distance> upperBound = Optional.empty();

  public SolveBaseline(Instance instance, Norm norm) {
    encloses = norm.isSquared() || instance.hasShapes();
    task =
        new FutureTask<>(
            () -> {
              Approximation search = Approximation.of(instance, norm);
              upperBound = search.upperBound();
              return search.polished(PolishOptions.standard().withProgress(any -> stopIfGivenUp()));
            });
    Thread thread = new Thread(task, "distrep-solve");
    thread.setDaemon(true);
    thread.start();
  }

  private static void stopIfGivenUp() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  /** Returns the upper bound if it is known yet, which is long before the points are. */
  Optional<Distance> upperBound() {
    return upperBound;
  }

  /** Returns the result, unless it takes longer than the given time. */
  public Optional<Approximation> await(Duration patience) {
    try {
      return Optional.of(task.get(TimeUnit.NANOSECONDS.convert(patience), TimeUnit.NANOSECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) e.getCause();
    }
  }

  /**
   * Returns the better of each bound, if {@code solve} has ended by now, and gives it up if not.
   */
  public Optimum tighten(Optimum found, BigFraction gap) {
    Optional<Approximation> solved = await(Duration.ZERO);
    task.cancel(true);
    return solved.map(other -> merged(found, other, gap)).orElse(found);
  }

  private Optimum merged(Optimum found, Approximation solved, BigFraction gap) {
    boolean higher = solved.distance().orElseThrow().compareTo(found.lower()) > 0;
    boolean lesser = solved.upperBound().orElseThrow().compareTo(found.upper()) < 0;
    Distance lower = higher ? solved.distance().orElseThrow() : found.lower();
    Distance upper = lesser ? solved.upperBound().orElseThrow() : found.upper();
    if ((!higher && !lesser) || lower.compareTo(upper) > 0) {
      return found;
    }
    boolean enclosed = encloses && upper.compareTo(lower.times(gap.add(1))) <= 0;
    Optimum.Status inexact = enclosed ? Optimum.Status.ENCLOSED : Optimum.Status.BOUNDED;
    List<Integer> all = IntStream.range(0, found.points().size()).boxed().toList();
    return new Optimum(
        lower.equals(upper) ? Optimum.Status.OPTIMAL : inexact,
        lower,
        upper,
        higher ? solved.points() : found.points(),
        lesser ? all : found.core(),
        lesser || found.upperIsProved());
  }
}
