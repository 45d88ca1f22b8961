package org.distrep.properties.internal.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.properties.solver.Attempt;
import org.distrep.properties.solver.DecidingSolver;
import org.distrep.properties.solver.Solution;

/**
 * What a decision step did at each value of a plan.
 *
 * @param gaps each pair of neighbouring events, with a value between them
 */
public record Sweep(SweepPlan plan, List<Gap> gaps, List<Sample> probes) {
  /** What the step did at one value. */
  public record Sample(Distance delta, Attempt attempt) {
    public boolean placed() {
      return attempt.points().isPresent();
    }

    /** Tells whether the solver has a detector and it gives the stated answer. */
    public boolean detectorSays(boolean critical) {
      return attempt.critical().equals(Optional.of(critical));
    }
  }

  /** The outcome inside stands for all values strictly between the two events. */
  public record Gap(Sample left, Sample inside, Sample right) {
    public boolean startsCritical() {
      return left.placed() && !inside.placed();
    }
  }

  // The value inside a gap lies near its left end, where a failure says the most about the factor.
  private static final int PARTS = 1024;

  /**
   * Tries the step at each value, but stops soon if it declines.
   *
   * @param next told each value before it is tried
   */
  public static Sweep run(DecidingSolver solver, SweepPlan plan, Consumer<Distance> next)
      throws Exception {
    List<Sample> probes = new ArrayList<>();
    for (Distance probe : plan.probes()) {
      Sample sample = sample(solver, plan, probe, next);
      if (sample.attempt.solution().flatMap(Solution::unsupported).isPresent()) {
        return new Sweep(plan, List.of(), List.of(sample));
      }
      probes.add(sample);
    }
    List<Gap> gaps = new ArrayList<>();
    for (List<Distance> events : plan.stretches()) {
      Sample left = sample(solver, plan, events.get(0), next);
      for (Distance event : events.subList(1, events.size())) {
        Sample right = sample(solver, plan, event, next);
        gaps.add(new Gap(left, sample(solver, plan, justAbove(left.delta, event), next), right));
        left = right;
      }
    }
    return new Sweep(plan, gaps, probes);
  }

  public static Distance justAbove(Distance event, Distance next) {
    BigFraction step = next.measure().subtract(event.measure()).divide(PARTS);
    return new Distance(event.norm(), event.measure().add(step));
  }

  public Stream<Sample> samples() {
    Stream<Sample> swept =
        IntStream.range(0, gaps.size())
            .boxed()
            .flatMap(
                i -> {
                  Gap gap = gaps.get(i);
                  boolean last =
                      i + 1 == gaps.size() || !gaps.get(i + 1).left.delta.equals(gap.right.delta);
                  return last
                      ? Stream.of(gap.left, gap.inside, gap.right)
                      : Stream.of(gap.left, gap.inside);
                });
    return Stream.concat(swept, probes.stream());
  }

  /** Returns the reason, if the step declined any value. */
  public Optional<String> declined() {
    return samples()
        .flatMap(sample -> sample.attempt.solution().flatMap(Solution::unsupported).stream())
        .findFirst();
  }

  public Optional<Distance> leastFailure() {
    return samples()
        .filter(sample -> !sample.placed())
        .map(Sample::delta)
        .min(Comparator.naturalOrder());
  }

  private static Sample sample(
      DecidingSolver solver, SweepPlan plan, Distance delta, Consumer<Distance> next)
      throws Exception {
    next.accept(delta);
    return new Sample(
        delta, Objects.requireNonNull(solver.place(plan.sent(), delta), "place returned null"));
  }
}
