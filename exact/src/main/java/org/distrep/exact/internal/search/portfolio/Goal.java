package org.distrep.exact.internal.search.portfolio;

import java.util.Optional;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.LowerBound;
import org.distrep.exact.internal.engine.OptimumBracket;
import org.distrep.exact.internal.engine.Problem;
import org.distrep.exact.internal.engine.Threshold;

/** What a {@link Portfolio} works towards. */
public interface Goal {
  void record(Finding finding);

  /** Returns how things stand, or nothing once the goal is reached. */
  Optional<Worker.Standing> standing();

  /** The goal of closing a bracket. */
  record Closing(OptimumBracket bracket) implements Goal {
    @Override
    public void record(Finding finding) {
      bracket.record(finding);
    }

    @Override
    public Optional<Worker.Standing> standing() {
      return bracket.isClosed()
          ? Optional.empty()
          : Optional.of(
              new Worker.Standing(
                  bracket.placement(), bracket.upper(), bracket.closingThreshold()));
    }
  }

  /** The goal of meeting a threshold or refuting it, for workers that aim at no other. */
  final class Deciding implements Goal {
    private final Threshold threshold;
    private LowerBound best;
    private Finding answer = Finding.OPEN;

    public Deciding(Problem problem, Threshold threshold) {
      this.threshold = threshold;
      best = problem.corners();
    }

    @Override
    public void record(Finding finding) {
      if (finding instanceof LowerBound found && !threshold.isMetBy(found.measure())) {
        best = found.measure().compareTo(best.measure()) > 0 ? found : best;
      } else if (answer instanceof Finding.Open) {
        answer = finding;
      }
    }

    @Override
    public Optional<Worker.Standing> standing() {
      return answer instanceof Finding.Open
          ? Optional.of(new Worker.Standing(best, threshold.measure(), threshold))
          : Optional.empty();
    }

    public Finding answer() {
      return answer;
    }
  }
}
