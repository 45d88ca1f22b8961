package org.distrep.properties;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.properties.solver.Solution;
import org.distrep.properties.solver.Solver;

/** Mistakes around a sound decision step: in the search, and in handling input and output. */
final class SearchFaults {
  private SearchFaults() {}

  static Stream<Fault> all() {
    return Stream.concat(inTheSearch().stream(), inInputAndOutput().stream());
  }

  /** Hides the decision step, which is sound here, as a program in another language would. */
  private static Fault fault(String name, Norm norm, Solver solver) {
    return Fault.inSolver(name, norm, solver::solve);
  }

  private static List<Fault> inTheSearch() {
    return List.of(
        fault(
            "the search stops after twenty halvings",
            Norm.L1,
            new TextbookSolver() {
              @Override
              Distance search(Instance even, Distance success, Distance failure) {
                Distance[] ends = {success, failure};
                for (int i = 0; i < 20; i++) {
                  Distance middle = middle(ends[0], ends[1]);
                  ends[succeeds(even, middle) ? 0 : 1] = middle;
                }
                return ends[0];
              }
            }),
        fault(
            "the search assumes that any lower delta succeeds too",
            Norm.LINF,
            new TextbookSolver() {
              @Override
              Distance search(Instance even, Distance success, Distance failure) {
                return super.search(even, success, failure).times(Rationals.parse("0.999999"));
              }
            }),
        fault(
            "the search only doubles",
            Norm.LINF,
            new TextbookSolver() {
              @Override
              Distance search(Instance even, Distance success, Distance failure) {
                Distance twice = success.times(BigFraction.of(2));
                return succeeds(even, twice) ? search(even, twice, failure) : success;
              }
            }),
        fault(
            "the fallback is missing",
            Norm.L2,
            new TextbookSolver() {
              @Override
              Solution fallback(Instance instance, Norm norm) {
                return Solution.of(instance.rectangles().stream().map(Rectangle::centre).toList());
              }
            }),
        fault(
            "delta is not scaled back",
            Norm.L1,
            new TextbookSolver() {
              @Override
              Distance report(EvenFrame frame, Distance delta) {
                return delta;
              }
            }),
        fault("the true factor is 7", Norm.LINF, withDeltaTimes(BigFraction.of(6, 7))),
        fault("the true factor is 6", Norm.L1, withDeltaTimes(BigFraction.of(5, 6))));
  }

  private static Solver withDeltaTimes(BigFraction part) {
    return (instance, norm) -> {
      Solution sound = Solver.paper().solve(instance, norm);
      return sound.withDelta(sound.delta().orElseThrow().times(part));
    };
  }

  private static List<Fault> inInputAndOutput() {
    return List.of(
        fault(
            "points come back sorted by x",
            Norm.L2,
            (instance, norm) ->
                Solution.of(
                    Solver.paper().solve(instance, norm).points().stream()
                        .sorted(Comparator.comparing(Point::x))
                        .toList())),
        fault(
            "equal rectangles are merged",
            Norm.L2,
            (instance, norm) ->
                Solver.paper()
                    .solve(Instance.of(instance.rectangles().stream().distinct().toList()), norm)),
        fault(
            "coordinates are cut to integers",
            Norm.L1,
            (instance, norm) -> {
              UnaryOperator<BigFraction> cut = value -> BigFraction.of(Rationals.floor(value));
              return Solver.paper().solve(instance.map(cut, cut), norm);
            }));
  }
}
