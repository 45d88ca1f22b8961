package org.distrep.properties.internal.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.properties.solver.Attempt;
import org.distrep.properties.solver.DecidingSolver;

/**
 * What a decision step did at each value of a plan, in the paper's coordinates.
 *
 * @param gaps each pair of neighbouring events, with a value between them
 */
public record Sweep(Instance even, List<Gap> gaps, List<Sample> probes, boolean complete) {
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

  public static Sweep run(DecidingSolver solver, SweepPlan plan) throws Exception {
    List<Gap> gaps = new ArrayList<>();
    for (List<Distance> events : plan.stretches()) {
      Sample left = sample(solver, plan, events.get(0));
      for (Distance next : events.subList(1, events.size())) {
        Sample right = sample(solver, plan, next);
        gaps.add(new Gap(left, sample(solver, plan, justAbove(left.delta, next)), right));
        left = right;
      }
    }
    List<Sample> probes = new ArrayList<>();
    for (Distance probe : plan.probes()) {
      probes.add(sample(solver, plan, probe));
    }
    return new Sweep(plan.even(), gaps, probes, plan.complete());
  }

  public static Distance justAbove(Distance event, Distance next) {
    BigFraction step = next.measure().subtract(event.measure()).divide(PARTS);
    return new Distance(event.norm(), event.measure().add(step));
  }

  public Stream<Sample> samples() {
    return Stream.concat(
        gaps.stream().flatMap(gap -> Stream.of(gap.left, gap.inside)), probes.stream());
  }

  public Optional<Distance> leastFailure() {
    return samples()
        .filter(sample -> !sample.placed())
        .map(Sample::delta)
        .min(Comparator.naturalOrder());
  }

  private static Sample sample(DecidingSolver solver, SweepPlan plan, Distance delta)
      throws Exception {
    return new Sample(
        delta, Objects.requireNonNull(solver.place(plan.even(), delta), "place returned null"));
  }
}
