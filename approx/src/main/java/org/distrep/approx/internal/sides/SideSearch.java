package org.distrep.approx.internal.sides;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.distrep.approx.internal.collection.PairTable;
import org.distrep.approx.internal.collection.Worklist;
import org.distrep.approx.internal.scaled.PointConfiguration;
import org.distrep.approx.internal.scaled.WorkBudget;
import org.distrep.approx.internal.sides.SideConstraints.Side;
import org.jspecify.annotations.Nullable;

/**
 * Seeks points a target distance apart in L1 or L∞, where each pair must pass on one of four sides.
 *
 * <p>A pair that is too near takes the nearest side that the other pairs' sides allow. If none
 * does, it evicts one of those. It prefers a side and a victim that need little movement, and that
 * have seldom met before, so that the search does not go in circles.
 */
public final class SideSearch {

  // Points that a constraint holds apart may lack this much, by rounding.
  private static final double SLACK = 2;
  // Moving a pair by the whole target counts as much as this many earlier evictions.
  private static final double MOVEMENT_WEIGHT = 7;

  private final PointConfiguration points;
  private final SideConstraints constraints;
  private final WorkBudget budget;
  private final Worklist unchecked;
  private final SplittableRandom random;
  private PairTable evictions = new PairTable(0);

  public SideSearch(PointConfiguration points, WorkBudget budget, long seed) {
    this.points = points;
    random = new SplittableRandom(seed);
    this.budget = budget;
    constraints = new SideConstraints(points, budget);
    unchecked = new Worklist(points.scaled().size());
  }

  /**
   * Moves the points until they reach the target or so many pairs have been parted, and tells
   * which.
   */
  public boolean reach(double target, long mostPairs) {
    constraints.reset(target);
    points.grid().setReach(target / 2);
    evictions = new PairTable(0);
    IntStream.range(0, points.scaled().size()).forEach(unchecked::add);
    for (long pairs = 0; !unchecked.isEmpty(); ) {
      int point = unchecked.remove();
      int other = tooNear(point, target);
      if (other != point) {
        unchecked.add(point);
        if (++pairs > mostPairs || budget.isSpent() || !part(point, other)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns a neighbour that is too near, or else the point itself. */
  private int tooNear(int point, double target) {
    budget.spend(points.grid().effort(point));
    for (int i = points.grid().findWithin(point, points.x(point), points.y(point), 0, target) - 1;
        i >= 0;
        i--) {
      int other = points.grid().found(i);
      if (other != point && points.distance(point, other) < target - SLACK) {
        return other;
      }
    }
    return point;
  }

  /** Returns false if the two rectangles alone rule out every side. */
  private boolean part(int p, int q) {
    Side[] sides = {
      new Side(4 * p, 4 * q),
      new Side(4 * q, 4 * p),
      new Side(4 * p + 2, 4 * q + 2),
      new Side(4 * q + 2, 4 * p + 2)
    };
    Arrays.sort(sides, Comparator.comparingDouble(constraints::shortfall));

    Eviction best = null;
    for (Side side : sides) {

      if (constraints.add(side, unchecked::add)) {
        return true;
      }
      Eviction cheapest = cheapestEviction(side);
      best = best == null || (cheapest != null && cheapest.cost < best.cost) ? cheapest : best;
    }
    if (best == null) {
      return false;
    }
    for (Eviction next = best; next != null; next = cheapestEviction(best.side)) {
      evictions.put(
          key(next.side), key(next.victim), evictions.get(key(next.side), key(next.victim)) + 1);
      constraints.remove(next.victim);
      if (constraints.add(best.side, unchecked::add)) {
        break;
      }
    }
    return true;
  }

  private record Eviction(Side side, Side victim, double cost) {}

  /** Chooses among the constraints that have just refused a side. */
  private @Nullable Eviction cheapestEviction(Side side) {
    Eviction best = null;
    for (Side victim : constraints.conflict()) {
      double movement = constraints.shortfall(side) + constraints.detour(victim);
      double cost =
          (double) evictions.get(key(side), key(victim))
              + MOVEMENT_WEIGHT * movement
              + random.nextDouble();
      best = best == null || cost < best.cost ? new Eviction(side, victim, cost) : best;
    }
    budget.spend(constraints.conflict().size());
    return best;
  }

  private static long key(Side side) {
    return (long) side.lesser() << Integer.SIZE | side.greater();
  }
}
