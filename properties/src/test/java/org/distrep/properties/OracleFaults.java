package org.distrep.properties;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Answer;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.exact.Reach;
import org.distrep.properties.internal.evidence.Bounds;
import org.distrep.properties.internal.evidence.OptimumOracle;
import org.distrep.properties.internal.outcome.Basis;
import org.distrep.properties.internal.trial.Watchdog;

/** Mistakes in an oracle. */
final class OracleFaults {
  private OracleFaults() {}

  static Stream<Fault> all() {
    return Stream.of(
        Fault.inOracle(
            "the oracle misses the branch below", Norm.LINF, new Branching(3, Integer.MAX_VALUE)),
        Fault.inOracle("the oracle's candidates stop at k = 1", Norm.LINF, new Branching(4, 1)),
        Fault.inOracle(
            "the oracle skips the last rectangle",
            Norm.L1,
            onChanged(
                instance ->
                    Instance.of(
                        instance.rectangles().subList(0, Math.max(2, instance.size() - 1))))),
        Fault.inOracle(
            "the oracle's variables cannot be negative",
            Norm.L1,
            onChanged(instance -> instance.map(x -> Rationals.max(x, BigFraction.ZERO), y -> y))),
        Fault.inOracle(
            "the oracle works in doubles",
            Norm.L1,
            onChanged(
                instance ->
                    instance.map(
                        x -> BigFraction.from(x.doubleValue()),
                        y -> BigFraction.from(y.doubleValue())))));
  }

  static OptimumOracle onChanged(UnaryOperator<Instance> change) {
    return new OptimumOracle() {
      @Override
      public Bounds bounds(Instance instance, Norm norm, long steps) {
        return Fault.SOUND_ORACLE.bounds(change.apply(instance), norm, steps);
      }

      @Override
      public ThresholdAnswer reaches(Instance instance, Distance x, boolean strictly, long steps) {
        return Fault.SOUND_ORACLE.reaches(change.apply(instance), x, strictly, steps);
      }
    };
  }

  /** An L∞ optimum by trying each candidate and each side of a close pair. Sound with 4 sides. */
  record Branching(int sides, int greatestDivisor) implements OptimumOracle {
    private record Push(int axis, int from, int to) {}

    @Override
    public Bounds bounds(Instance instance, Norm norm, long steps) {
      if (norm != Norm.LINF || instance.size() > Watchdog.SMALL) {
        return Fault.SOUND_ORACLE.bounds(instance, norm, steps);
      }
      List<Point> best = instance.rectangles().stream().map(Rectangle::centre).toList();
      BigFraction reached = BigFraction.ZERO;
      for (BigFraction candidate : candidates(instance)) {
        Optional<List<Point>> points = separate(instance, candidate, List.of());
        if (points.isEmpty()) {
          break;
        }
        best = points.get();
        reached = candidate;
      }
      Distance optimum = new Distance(norm, reached);
      return new Bounds(
          optimum,
          optimum,
          best,
          IntStream.range(0, instance.size()).boxed().toList(),
          true,
          Basis.PLAIN);
    }

    @Override
    public ThresholdAnswer reaches(Instance instance, Distance x, boolean strictly, long steps) {
      Bounds bounds = bounds(instance, x.norm(), steps);
      return new ThresholdAnswer(
          bounds.lower().compareTo(x) >= (strictly ? 1 : 0)
              ? new Reach.Yes(bounds.points())
              : new Reach.No(bounds.core()),
          Basis.PLAIN);
    }

    private SortedSet<BigFraction> candidates(Instance instance) {
      SortedSet<BigFraction> candidates = new TreeSet<>();
      for (Rectangle a : instance.rectangles()) {
        for (Rectangle b : instance.rectangles()) {
          for (int k = 1; k <= Math.min(greatestDivisor, instance.size()); k++) {
            candidates.add(a.xmax().subtract(b.xmin()).abs().divide(k));
            candidates.add(a.ymax().subtract(b.ymin()).abs().divide(k));
          }
        }
      }
      return candidates;
    }

    private Optional<List<Point>> separate(
        Instance instance, BigFraction delta, List<Push> pushes) {
      BigFraction[][] at =
          instance.rectangles().stream()
              .map(r -> new BigFraction[] {r.xmin(), r.ymin()})
              .toArray(BigFraction[][]::new);
      for (int round = 0; round <= at.length; round++) {
        pushes.forEach(
            push ->
                at[push.to][push.axis] =
                    Rationals.max(at[push.to][push.axis], at[push.from][push.axis].add(delta)));
      }
      List<Point> points = Arrays.stream(at).map(point -> Point.of(point[0], point[1])).toList();
      boolean cyclic =
          pushes.stream()
              .anyMatch(
                  push ->
                      at[push.to][push.axis].compareTo(at[push.from][push.axis].add(delta)) < 0);
      if (cyclic || Answer.of(points).fault(instance).isPresent()) {
        return Optional.empty();
      }
      ClosestPair pair = ClosestPair.of(points, Norm.LINF).orElseThrow();
      if (pair.distance().measure().compareTo(delta) >= 0) {
        return Optional.of(points);
      }
      int i = pair.first();
      int j = pair.second();
      return Stream.of(new Push(0, i, j), new Push(0, j, i), new Push(1, i, j), new Push(1, j, i))
          .limit(sides)
          .flatMap(
              push ->
                  separate(
                      instance, delta, Stream.concat(pushes.stream(), Stream.of(push)).toList())
                      .stream())
          .findFirst();
    }
  }
}
