package org.distrep.properties.internal.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.distrep.corpus.Distance;
import org.distrep.properties.solver.Attempt;
import org.distrep.properties.solver.Solution;

/**
 * What a decision step did at the values of a plan.
 *
 * @param samples each value that it placed points at or failed at, in the order asked
 * @param declines its reason for each value that it declined, which covers that value alone
 */
public record Sweep(SweepPlan plan, List<Sample> samples, List<String> declines) {
  /** What the step did at one value. */
  public record Sample(Distance delta, Attempt attempt) {
    public boolean placed() {
      return attempt.points().isPresent();
    }

    public boolean failed() {
      return attempt.solution().isEmpty();
    }

    /** Tells whether the solver has a detector and it gives the stated answer. */
    public boolean detectorSays(boolean critical) {
      return attempt.critical().equals(Optional.of(critical));
    }

    private Optional<String> declined() {
      return attempt.solution().flatMap(Solution::unsupported);
    }
  }

  /** The outcome inside stands for all values strictly between the two events. */
  public record Gap(Sample left, Sample inside, Sample right) {
    public boolean startsCritical() {
      return left.placed() && !inside.placed();
    }
  }

  /** Sorts the replies, which are fewer than the plan's values if the step broke off. */
  public static Sweep of(SweepPlan plan, List<Sample> replies) {
    return new Sweep(
        plan,
        replies.stream().filter(reply -> reply.declined().isEmpty()).toList(),
        replies.stream().flatMap(reply -> reply.declined().stream()).toList());
  }

  /** Returns each pair of neighbouring events at which, and between which, the step answered. */
  public List<Gap> gaps() {
    Map<Distance, Sample> at = new HashMap<>();
    samples.forEach(sample -> at.put(sample.delta, sample));
    List<Gap> gaps = new ArrayList<>();
    for (List<Distance> stretch : plan.stretches()) {
      for (int i = 0; i + 2 < stretch.size(); i += 2) {
        Sample left = at.get(stretch.get(i));
        Sample inside = at.get(stretch.get(i + 1));
        Sample right = at.get(stretch.get(i + 2));
        if (left != null && inside != null && right != null) {
          gaps.add(new Gap(left, inside, right));
        }
      }
    }
    return gaps;
  }

  public Optional<Distance> leastFailure() {
    return samples.stream()
        .filter(Sample::failed)
        .map(Sample::delta)
        .min(Comparator.naturalOrder());
  }
}
