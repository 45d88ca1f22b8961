package org.distrep.approx.internal.polish;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.distrep.approx.internal.energy.LocalOverlapEnergy;
import org.distrep.approx.internal.scaled.Metric;
import org.distrep.approx.internal.scaled.PointConfiguration;
import org.distrep.approx.internal.scaled.WorkBudget;
import org.distrep.approx.internal.sides.SideSearch;
import org.jspecify.annotations.Nullable;

/**
 * Looks for better places a little at a time, for as long as it is asked to. Each round of {@link
 * BasinHopping} is tightened, and for rectangles in L1 and L∞ some turns of a {@link SideSearch}
 * follow.
 */
public final class Exploration {
  /** A whole period of turn lengths, 1, 2, 1, 4 and so on up to 16. */
  private static final int SIDE_SEARCHES_PER_ROUND = 16;

  /** How far beyond the record a turn aims at most. Greater strides fail more than they gain. */
  private static final double SIDE_STRIDE = 0.002;

  /** How many pairs the shortest turn may part. With far fewer, most are cut off too soon. */
  private static final long MOST_PAIRS_AT_FIRST = 500;

  private final PointConfiguration points;
  private final Incumbent best;
  private final LocalOverlapEnergy energy;
  private final BasinHopping hopping;
  private final Tightening tightening;
  private final @Nullable SideSearch sides;
  private boolean inRound;
  private int sideTurn = SIDE_SEARCHES_PER_ROUND;

  public Exploration(PointConfiguration points, Incumbent best, WorkBudget budget, long seed) {
    this.points = points;
    this.best = best;
    energy = new LocalOverlapEnergy(points.scaled(), budget);
    hopping = new BasinHopping(points.scaled(), energy, budget, seed);
    tightening = new Tightening(points, best, budget);
    sides =
        points.scaled().metric() == Metric.L2 || points.scaled().hasShapes()
            ? null
            : new SideSearch(points, budget, seed);
  }

  /** Takes one hop, tightening or turn. */
  public void advance() {
    if (sides != null && sideTurn < SIDE_SEARCHES_PER_ROUND) {
      changeSides(sides, ++sideTurn);
    } else if (!inRound) {
      hopping.beginRound(best.places());
      inRound = true;
    } else if (hopping.isHopeful()) {
      hopping.hop();
    } else {
      tightening.from(energy::x, energy::y, energy.target());
      inRound = false;
      sideTurn = 0;
    }
    best.report();
  }

  /** Takes some places to their local optimum, which becomes the best if it is better. */
  public void tighten(IntToDoubleFunction x, IntToDoubleFunction y) {
    tightening.from(x, y);
  }

  /** Does the same for places that say nothing yet about the distance, by pressing them hard. */
  public void spread(IntToDoubleFunction x, IntToDoubleFunction y) {
    tightening.from(x, y, best.ceiling());
  }

  /** Works out the best places to the last digit. */
  public void refine() {
    tightening.refine();
  }

  /** Returns the points that hold the best distance down, ascending. */
  public List<Integer> jammed() {
    return tightening.jammed();
  }

  /** Most turns are short and start again from the record, and a few are long. */
  private void changeSides(SideSearch search, int turn) {
    long size = points.scaled().size();
    double record = best.distance();
    double target = Math.min(best.ceiling(), record * (1 + SIDE_STRIDE / (1 + turn % 3)));
    best.restore();
    if (search.reach(
        target, size + Math.min(MOST_PAIRS_AT_FIRST, size * size) * Integer.lowestOneBit(turn))) {
      best.offer(target);
    }
    if (best.distance() > record) {
      tighten(points::x, points::y);
    }
  }
}
