package org.distrep.properties;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Approximation;
import org.distrep.corpus.Distance;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.properties.internal.sweep.Events;
import org.distrep.properties.solver.Attempt;
import org.distrep.properties.solver.DecidingSolver;
import org.distrep.properties.solver.Solution;
import org.distrep.properties.solver.Solver;

/** A search over a decision step: bisect to a few events, then try them all. Sound as it stands. */
class TextbookSolver implements DecidingSolver {
  private final BiFunction<Instance, Distance, Attempt> step;
  private final BiPredicate<Instance, Distance> success;

  /** Searches with the sound step of {@code approx}, so that a fault of the search stands alone. */
  TextbookSolver() {
    this.step =
        (even, delta) -> {
          try {
            return Solver.paper().place(even, delta);
          } catch (Exception e) {
            throw new IllegalStateException(e);
          }
        };
    this.success = (even, delta) -> step.apply(even, delta).points().isPresent();
  }

  TextbookSolver(TextbookPlacement placement) {
    this.step = placement::place;
    this.success = (even, delta) -> placement.run(even, delta, 0).isPresent();
  }

  @Override
  public Attempt place(Instance even, Distance delta) {
    return step.apply(even, delta);
  }

  @Override
  public boolean isThreadSafe() {
    return true;
  }

  @Override
  public Solution solve(Instance instance, Norm norm) {
    EvenFrame frame = EvenFrame.of(instance);
    Instance even = frame.instance();
    Distance low = Distance.ofLength(norm, BigFraction.of(1, even.size()));
    if (!succeeds(even, low)) {
      return fallback(instance, norm);
    }
    Distance high = Distance.ofLength(norm, BigFraction.of(frame.extent()).multiply(2));
    Distance delta = succeeds(even, high) ? high : search(even, low, high);
    List<Point> points = place(even, delta).points().orElseThrow();
    return Solution.of(points.stream().map(frame::toUser).toList()).withDelta(report(frame, delta));
  }

  /** Where Placement fails at 1/n, {@code approx} may find more than the grid does, never less. */
  Solution fallback(Instance instance, Norm norm) {
    Approximation result = Approximation.of(instance, norm);
    return Solution.of(result.points()).withDelta(result.delta().orElseThrow());
  }

  Distance search(Instance even, Distance placed, Distance failed) {
    Events events = new Events(EvenFrame.of(even), placed.norm());
    Distance low = placed;
    Distance high = failed;
    while (events.countAbove(low).subtract(events.countAbove(high)).compareTo(BigInteger.TEN) > 0) {
      Distance middle = middle(low, high);
      if (succeeds(even, middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return events.between(low, high).stream()
        .filter(event -> succeeds(even, event))
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  Distance report(EvenFrame frame, Distance delta) {
    return frame.toUser(delta);
  }

  final boolean succeeds(Instance even, Distance delta) {
    return success.test(even, delta);
  }

  static Distance middle(Distance low, Distance high) {
    return new Distance(low.norm(), low.measure().add(high.measure()).divide(2));
  }
}
