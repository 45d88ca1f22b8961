package org.distrep.approx.internal.centring;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.distrep.approx.internal.collection.PairTable;
import org.distrep.approx.internal.energy.LocalOverlapEnergy;
import org.distrep.approx.internal.scaled.PointConfiguration;
import org.distrep.approx.internal.scaled.ScaledInstance;
import org.distrep.approx.internal.scaled.Spacing;
import org.distrep.approx.internal.scaled.WorkBudget;

/**
 * Moves whole groups of touching points at once. Springs pull each to its centre against the {@link
 * LocalOverlapEnergy}, and are slackened until nothing overlaps.
 */
public final class SpringRelaxation {
  private static final long SEED = 2021;
  private static final double[] STIFFNESSES = {0.1, 0.01, 0.001, 0};
  private static final int STEPS = 150;
  // The energy only tends to zero, so it aims this much beyond what is needed.
  private static final double OVERREACH = 1.0001;
  private static final int MOST_CENTRES_PER_CELL = 30;
  private static final int FEW_PAIRS = 1_000_000;
  // Under the first pull items pass through each other, and under the last they hardly overlap.
  private static final double FIRST_PULL = 1;
  private static final double LAST_PULL = 1e-6;
  private static final double FADING = 0.6;
  private static final double FADING_PRECISION = 1e-4;
  private static final int LAST_STEPS = 1000;

  private final PointConfiguration points;
  private final ScaledInstance scaled;
  private final Clearance clearance;
  private final LocalOverlapEnergy energy;
  private final SplittableRandom random = new SplittableRandom(SEED);

  SpringRelaxation(PointConfiguration points, Clearance clearance, WorkBudget budget) {
    this.points = points;
    scaled = points.scaled();
    this.clearance = clearance;
    energy = new LocalOverlapEnergy(scaled, budget);
    energy.load(points::x, points::y);
    energy.aimAt(clearance.aim() * OVERREACH);
  }

  /**
   * Starts all points on their centres and pushes them apart, as nearly to a distance as that gets.
   * It leaves the points alone if the centres are so heaped that their pairs would be too many.
   */
  public static void spreadFromCentres(
      PointConfiguration points, double distance, WorkBudget budget) {
    if (LongStream.of(heaps(points.scaled(), distance)).sum()
        > FEW_PAIRS + (MOST_CENTRES_PER_CELL + 1L) * points.scaled().size()) {
      return;
    }
    SpringRelaxation relaxation = new SpringRelaxation(points, Clearance.safely(distance), budget);
    relaxation.energy.wakeAll();
    for (int point = 0; point < points.scaled().size(); point++) {
      relaxation.dropNearCentre(point, 0.01);
    }
    relaxation.slacken();
    relaxation.energy.store(points);
  }

  /**
   * Does the same for points that may move far, with a pull that fades slowly. Points in a heap
   * start scattered over about the room that they need.
   *
   * @param scatter how far the others start from their centres, as a share of their sizes
   */
  public static void part(PointConfiguration points, double distance, double scatter, long seed) {
    ScaledInstance scaled = points.scaled();
    SplittableRandom random = new SplittableRandom(seed);
    long[] heaps = heaps(scaled, distance);
    for (int p = 0; p < scaled.size(); p++) {
      double share =
          distance
              * (heaps[p] > MOST_CENTRES_PER_CELL ? Math.sqrt((double) heaps[p]) / 4 : scatter);
      points.move(
          p,
          scaled.across().centre(p) + random.nextDouble(-share, share) * scaled.spacing().own(p, 0),
          scaled.up().centre(p) + random.nextDouble(-share, share) * scaled.spacing().own(p, 1));
    }
    LocalOverlapEnergy energy =
        new SpringRelaxation(points, Clearance.safely(distance), WorkBudget.ofSteps(Long.MAX_VALUE))
            .energy;
    energy.wakeAll();
    for (double stiffness = FIRST_PULL; stiffness > LAST_PULL; stiffness *= FADING) {
      energy.setSpring(stiffness);
      energy.settle(STEPS, FADING_PRECISION, Double.POSITIVE_INFINITY);
    }
    energy.setSpring(0);
    energy.settle(LAST_STEPS, 0, Double.POSITIVE_INFINITY);
    energy.store(points);
  }

  /**
   * Relaxes the group that touches a point, perhaps after dropping that point near its centre.
   * Keeps the result if it is clear and nearer the centres, and tells whether it did.
   */
  boolean relaxAround(int point, boolean drop, NearestFreePlace nearest) {
    energy.wake(point);
    if (drop) {
      dropNearCentre(point, 1);
    }
    slacken();
    int[] group = IntStream.range(0, energy.awakeCount()).map(energy::awake).toArray();
    double[] xs = IntStream.of(group).mapToDouble(points::x).toArray();
    double[] ys = IntStream.of(group).mapToDouble(points::y).toArray();
    double before = cost(group);
    for (int p : group) {
      points.move(p, Math.rint(energy.x(p)), Math.rint(energy.y(p)));
    }
    if (cost(group) < before
        && IntStream.of(group)
            .allMatch(p -> points.isFree(p, points.x(p), points.y(p), clearance.least()))) {
      for (int p : group) {
        nearest.approach(p);
      }
      if (cost(group) < before * (1 - 1e-3)) {
        for (int p : group) {
          energy.move(p, points.x(p), points.y(p));
        }
        energy.keep();
        return true;
      }
    }
    for (int i = 0; i < group.length; i++) {
      points.move(group[i], xs[i], ys[i]);
    }
    energy.undo();
    return false;
  }

  private void dropNearCentre(int point, double share) {
    double spread = share * clearance.aim();
    energy.move(
        point,
        scaled.across().centre(point) + random.nextDouble(-spread, spread),
        scaled.up().centre(point) + random.nextDouble(-spread, spread));
  }

  private void slacken() {
    for (double stiffness : STIFFNESSES) {
      energy.setSpring(stiffness);
      energy.settle(STEPS, stiffness > 0 ? 1e-3 : 1e-2, Double.POSITIVE_INFINITY);
    }
  }

  private double cost(int[] group) {
    return IntStream.of(group).mapToDouble(points::offCentre).sum();
  }

  /** Returns for each point how many centres share a cell of the usual item's size with its own. */
  private static long[] heaps(ScaledInstance scaled, double distance) {
    PairTable counts = new PairTable(scaled.size());
    Spacing spacing = scaled.spacing();
    double width = distance * median(scaled.size(), r -> spacing.own(r, 0));
    double height = distance * median(scaled.size(), r -> spacing.own(r, 1));
    IntToLongFunction column = r -> (long) (scaled.across().centre(r) / width);
    IntToLongFunction row = r -> (long) (scaled.up().centre(r) / height);
    for (int r = 0; r < scaled.size(); r++) {
      counts.put(
          column.applyAsLong(r),
          row.applyAsLong(r),
          counts.get(column.applyAsLong(r), row.applyAsLong(r)) + 1);
    }
    return IntStream.range(0, scaled.size())
        .mapToLong(r -> counts.get(column.applyAsLong(r), row.applyAsLong(r)))
        .toArray();
  }

  private static double median(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).sorted().toArray()[count / 2];
  }
}
