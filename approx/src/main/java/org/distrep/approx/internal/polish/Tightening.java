package org.distrep.approx.internal.polish;

import org.distrep.approx.internal.energy.LocalOverlapEnergy;
import org.distrep.approx.internal.scaled.PointConfiguration;
import org.distrep.approx.internal.scaled.WorkBudget;

/**
 * Finds the greatest distance that points can keep without changing places. Newton's method lowers
 * the target of their {@link LocalOverlapEnergy} until that vanishes.
 */
final class Tightening {
  private static final int MOST_ROUNDS = 40;
  private static final int STEPS_PER_ROUND = 1500;
  private static final double PRECISION = 1e-5;
  private static final double GROWTH = 1.03;
  // Aiming a little above each estimate keeps the points pressed together.
  private static final double PRESSURE_LEFT = 0.02;

  private final PointConfiguration points;
  private final LocalOverlapEnergy energy;
  private final Incumbent best;
  private final WorkBudget budget;

  Tightening(
      PointConfiguration points, LocalOverlapEnergy energy, Incumbent best, WorkBudget budget) {
    this.points = points;
    this.energy = energy;
    this.best = best;
    this.budget = budget;
  }

  void ofBest() {
    energy.load(best.restore());
    from(best.distance() * GROWTH);
  }

  /**
   * Works on the energy's points, from a first target, and gives up once they cannot set a record.
   */
  void from(double firstTarget) {
    double target = firstTarget;
    boolean jammed = false;
    for (int round = 0; round < MOST_ROUNDS && !budget.isSpent() && !best.isAtCeiling(); round++) {
      energy.aimAt(target);
      energy.wakeAll();
      energy.settle(STEPS_PER_ROUND, PRECISION, Double.POSITIVE_INFINITY);
      double estimate = energy.estimate();
      energy.keep();
      boolean reached = target - estimate < 1;
      if (estimate < best.distance() + 0.5) {
        return;
      }
      energy.store(points);
      best.offer(target);
      if (reached && jammed) {
        return;
      }
      jammed |= !reached;
      target = reached ? target * GROWTH : estimate + (target - estimate) * PRESSURE_LEFT;
    }
  }
}
