package org.distrep.approx;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.distrep.approx.internal.scaled.WorkBudget;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;

/** How hard the local search tries. Immutable. */
public final class PolishOptions {
  private static final long QUICK_STEPS_PER_PAIR = 500;
  private static final long MOST_QUICK_STEPS = 360_000;
  private static final long STEPS_PER_PAIR = 20_000;
  private static final long MOST_STEPS = 4_300_000;
  private static final int CENTRING_SHARE = 5;
  // A step in a shape takes nearly twice as long, and the search needs fewer.
  private static final int PERCENT_IN_SHAPES = 70;

  private final long stepsPerPair;
  private final long mostSteps;
  private final Optional<Duration> timeLimit;
  private final Consumer<Distance> progress;

  private PolishOptions(
      long stepsPerPair,
      long mostSteps,
      Optional<Duration> timeLimit,
      Consumer<Distance> progress) {
    this.stepsPerPair = stepsPerPair;
    this.mostSteps = mostSteps;
    this.timeLimit = timeLimit;
    this.progress = progress;
  }

  /** Returns an effort of milliseconds on a small instance, for those who solve thousands. */
  public static PolishOptions quick() {
    return new PolishOptions(
        QUICK_STEPS_PER_PAIR, MOST_QUICK_STEPS, Optional.empty(), distance -> {});
  }

  /**
   * Returns the effort of {@code distrep solve}: up to about a second, and the same on every run.
   */
  public static PolishOptions standard() {
    return new PolishOptions(STEPS_PER_PAIR, MOST_STEPS, Optional.empty(), distance -> {});
  }

  /**
   * Searches for this long, or until the upper bound is reached. Centring and confirming the points
   * come after that. The result may differ from run to run.
   *
   * @throws IllegalArgumentException if the limit is negative
   */
  public PolishOptions withTimeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new IllegalArgumentException("negative time limit " + limit);
    }
    return new PolishOptions(stepsPerPair, mostSteps, Optional.of(limit), progress);
  }

  /** Reports the best distance so far, to about seven digits, as it rises and as time passes. */
  public PolishOptions withProgress(Consumer<Distance> bestSoFar) {
    return new PolishOptions(stepsPerPair, mostSteps, timeLimit, Objects.requireNonNull(bestSoFar));
  }

  /** Starts the clock, if there is a limit. */
  WorkBudget searchBudget(Instance instance) {
    long start = System.nanoTime();
    return timeLimit
        .map(
            limit ->
                WorkBudget.until(() -> limit.minusNanos(System.nanoTime() - start).isNegative()))
        .orElseGet(
            () ->
                WorkBudget.ofSteps(
                    steps(instance.size())
                        * (instance.hasShapes() ? PERCENT_IN_SHAPES : 100)
                        / 100));
  }

  long centringSteps(int rectangles) {
    return steps(rectangles) / CENTRING_SHARE;
  }

  Consumer<Distance> progress() {
    return progress;
  }

  private long steps(long rectangles) {
    return Math.min(mostSteps, stepsPerPair * rectangles * rectangles);
  }
}
