package org.distrep.approx.internal.bound;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.collection.IndexSort;
import org.distrep.approx.internal.grid.NormRules;
import org.distrep.approx.internal.scaled.Intervals;
import org.distrep.approx.internal.scaled.PointGrid;
import org.distrep.approx.internal.scaled.ScaledInstance;
import org.distrep.approx.internal.scaled.Scaling;
import org.distrep.approx.internal.scaled.Spacing;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;

/**
 * Cheap bounds on δ* from above: the guarantee f·δ, the greatest distance between two rectangles,
 * and the {@link PackingBound} bound for a cluster. Every pair and cluster gives a true bound, so
 * doubles may choose them; the bound itself is computed exactly.
 */
public final class OptimumBound {
  // Each seed costs a sort of all rectangles.
  private static final int SEED_BUDGET = 4096;
  private static final int FEWEST_SEEDS = 2;
  // Within so many times a distance that points reach, few rectangles are wholly near each other.
  private static final int SIGHT = 6;

  private final Instance instance;
  private final Scaling scaling;
  private final ScaledInstance scaled;
  private final NormRules rules;
  private final Intervals across;
  private final Intervals up;

  private OptimumBound(Instance instance, Distance delta) {
    this.instance = instance;
    scaling = new Scaling(instance, delta);
    scaled = scaling.scaled();
    rules = NormRules.of(delta.norm());
    across = scaled.across();
    up = scaled.up();
  }

  /** Takes the δ on which the search ended, and the rectangles that kept it from going further. */
  public static Distance of(Instance instance, Distance delta, List<Integer> culprits) {
    return new OptimumBound(instance, delta).least(delta, culprits);
  }

  /**
   * Bounds δ* for items with sizes, given points with their closest pair. Leaving out the smaller
   * items and shrinking the rest to one size can only raise δ*, so a few tiny items do not spoil
   * the bound.
   */
  public static Distance ofItems(Instance instance, ClosestPair closest) {
    List<Size> sizes = instance.sizes();
    Size median =
        sizes.stream().sorted(Comparator.comparing(Size::width)).toList().get(sizes.size() / 2);
    Instance large =
        instance.subset(
            IntStream.range(0, sizes.size())
                .filter(
                    r ->
                        sizes.get(r).width().compareTo(median.width()) >= 0
                            && sizes.get(r).height().compareTo(median.height()) >= 0)
                .boxed()
                .toList());
    Distance ofPairs = ofPairs(instance, closest);
    return median.width().isZero() || large.size() < 2
        ? ofPairs
        : Collections.min(
            List.of(
                ofPairs,
                new OptimumBound(median.measure(large.withSizes(List.of())), closest.distance())
                    .crowding(Stream.empty())));
  }

  /** Returns the least bound that two items set, given points with their closest pair. */
  private static Distance ofPairs(Instance instance, ClosestPair closest) {
    OptimumBound bound =
        new OptimumBound(instance.leastSize().measure(instance), closest.distance());
    Distance own = bound.farthest(List.of(closest.first(), closest.second()));
    List<Integer> pair =
        bound.tightestPair(
            Math.min(bound.scaling.length(own), SIGHT * bound.scaling.length(closest.distance())));
    return pair.isEmpty() ? own : Collections.min(List.of(own, bound.farthest(pair)));
  }

  private Distance least(Distance delta, List<Integer> culprits) {
    List<Distance> bounds = new ArrayList<>();
    bounds.add(new Distance(delta.norm(), delta.measure().multiply(rules.factorMeasure())));
    if (!culprits.isEmpty()) {
      bounds.add(packing(culprits));
    }
    List<Integer> pair = tightestPair(scaling.length(Collections.min(bounds)));
    if (!pair.isEmpty()) {
      bounds.add(farthest(pair));
    }
    bounds.add(crowding(Stream.concat(pair.stream().limit(1), culprits.stream())));
    return Collections.min(bounds);
  }

  /** Returns the bound of the tightest cluster about some seeds, and about the first rectangles. */
  private Distance crowding(Stream<Integer> seeds) {
    return packing(
        Stream.concat(seeds, IntStream.range(0, scaled.size()).boxed())
            .distinct()
            .limit(Math.max(FEWEST_SEEDS, SEED_BUDGET / scaled.size()))
            .map(this::tightestClusterAround)
            .min(Comparator.comparingDouble(Cluster::estimate))
            .orElseThrow()
            .rectangles());
  }

  private record Cluster(List<Integer> rectangles, double estimate) {}

  /** Returns the two rectangles whose farthest points are nearest, if nearer than the limit. */
  private List<Integer> tightestPair(double limit) {
    Spacing spacing = scaled.spacing();
    // Rectangles this small keep points δ apart near their centres, so few centres share a cell.
    int[] compact =
        IntStream.range(0, scaled.size())
            .filter(r -> spacing.movesLess(r, across.length(r), up.length(r), 2 * limit))
            .toArray();
    double[] xs = IntStream.of(compact).mapToDouble(across::centre).toArray();
    double[] ys = IntStream.of(compact).mapToDouble(up::centre).toArray();
    PointGrid centres = new PointGrid(xs, ys, spacing.subset(compact), limit);
    List<Integer> pair = List.of();
    double least = limit;
    for (int i = 0; i < compact.length; i++) {
      for (int k = centres.findNear(i, xs[i], ys[i]) - 1; k >= 0; k--) {
        int r = compact[i];
        int s = compact[centres.found(k)];
        double farthest = spacing.distance(r, s, farthest(across, r, s), farthest(up, r, s));
        if (r < s && farthest < least) {
          least = farthest;
          pair = List.of(r, s);
        }
      }
    }
    return pair;
  }

  /** Grows a square about the seed's centre, and stops where its contents are most crowded. */
  private Cluster tightestClusterAround(int seed) {
    int[] order =
        IndexSort.ascending(
            scaled.size(), r -> Math.max(reach(across, seed, r), reach(up, seed, r)));
    double density = rules.density().doubleValue();
    double left = across.low(order[0]);
    double right = across.high(order[0]);
    double bottom = up.low(order[0]);
    double top = up.high(order[0]);
    double least = Double.POSITIVE_INFINITY;
    int size = order.length;
    for (int k = 1; k < order.length; k++) {
      left = Math.min(left, across.low(order[k]));
      right = Math.max(right, across.high(order[k]));
      bottom = Math.min(bottom, up.low(order[k]));
      top = Math.max(top, up.high(order[k]));
      double estimate = PackingBound.estimate(right - left, top - bottom, k + 1, density);
      if (estimate < least) {
        least = estimate;
        size = k + 1;
      }
    }
    return new Cluster(IntStream.of(order).limit(size).boxed().toList(), least);
  }

  private Distance packing(List<Integer> rectangles) {
    // A lone rectangle can fail to be matched, but has no distance to bound.
    Instance cluster = rectangles.size() < 2 ? instance : instance.subset(rectangles);
    return PackingBound.bound(cluster.boundingBox(), cluster.size(), rules);
  }

  private Distance farthest(List<Integer> pair) {
    Rectangle a = instance.get(pair.get(0));
    Rectangle b = instance.get(pair.get(1));
    Size unit = instance.pairSize(pair.get(0), pair.get(1));
    BigFraction dx = Rationals.max(a.xmax().subtract(b.xmin()), b.xmax().subtract(a.xmin()));
    BigFraction dy = Rationals.max(a.ymax().subtract(b.ymin()), b.ymax().subtract(a.ymin()));
    return rules.norm().length(dx.divide(unit.width()), dy.divide(unit.height()));
  }

  private static double farthest(Intervals side, int r, int s) {
    return Math.max(side.high(r) - side.low(s), side.high(s) - side.low(r));
  }

  private static double reach(Intervals side, int seed, int r) {
    return Math.max(side.high(r) - side.centre(seed), side.centre(seed) - side.low(r));
  }
}
