package org.distrep.approx.internal.polish;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.distrep.approx.internal.energy.LocalOverlapEnergy;
import org.distrep.approx.internal.scaled.PointConfiguration;
import org.distrep.approx.internal.scaled.WorkBudget;

/**
 * Finds the greatest distance that points can keep without changing places. Newton's method lowers
 * the target of their {@link LocalOverlapEnergy} until that vanishes. The last digits cost the
 * most, so a record is left rough until it is {@linkplain #refine refined}.
 */
final class Tightening {
  private static final int MOST_ROUNDS = 40;
  private static final int STEPS_PER_ROUND = 1500;
  private static final double GROWTH = 1.03;

  /**
   * Each target is above the estimate by this share of the last excess, to keep up the pressure.
   */
  private static final double PRESSURE_LEFT = 0.07;

  /** A record is known well enough once the target is within this share of the estimate. */
  private static final double ROUGH = 2e-4;

  // A descent ends once the energy falls by less than this share, under high and low pressure.
  private static final double ROUGH_PRECISION = 1e-3;
  private static final double FINE_PRECISION = 1e-5;

  /** An estimate from a descent that ended early is low by up to this share of the excess. */
  private static final double DOUBT = 0.03;

  /** Overlaps below a ten-thousandth of the greatest are what a descent has left. */
  private static final double LEAST_STRESS = 1e-8;

  private final PointConfiguration points;
  private final LocalOverlapEnergy energy;
  private final Incumbent best;
  private final WorkBudget budget;

  Tightening(PointConfiguration points, Incumbent best, WorkBudget budget) {
    this.points = points;
    energy = new LocalOverlapEnergy(points.scaled(), budget);
    this.best = best;
    this.budget = budget;
  }

  /** Works from some places that may be about as good as the best. */
  void from(IntToDoubleFunction x, IntToDoubleFunction y) {
    from(x, y, best.distance() * GROWTH);
  }

  /** Works from some places and a first target, and gives up once they cannot set a record. */
  void from(IntToDoubleFunction x, IntToDoubleFunction y, double firstTarget) {
    energy.load(x, y);
    descend(firstTarget, ROUGH);
  }

  /** Works out the best places to a unit. */
  void refine() {
    energy.load(best.places()::x, best.places()::y);
    descend(best.distance() * (1 + 4 * ROUGH), 0);
  }

  /** Returns the points that hold the best distance down, ascending. */
  List<Integer> jammed() {
    energy.load(best.places()::x, best.places()::y);
    pressTo(best.distance() * (1 + FINE_PRECISION), FINE_PRECISION);
    int n = points.scaled().size();
    double least = LEAST_STRESS * IntStream.range(0, n).mapToDouble(energy::share).max().orElse(0);
    return IntStream.range(0, n).filter(point -> energy.share(point) > least).boxed().toList();
  }

  private void descend(double firstTarget, double enough) {
    double record = best.distance();
    double target = firstTarget;
    double precision = enough > 0 ? ROUGH_PRECISION : FINE_PRECISION;
    boolean jammed = false;
    for (int round = 0; round < MOST_ROUNDS && !budget.isSpent() && !best.isAtCeiling(); round++) {
      double estimate = pressTo(target, precision);
      double excess = target - estimate;
      if (estimate + DOUBT * excess < best.distance() + 0.5) {
        return;
      }
      energy.store(points);
      best.offer(target);
      if (jammed && (excess < 1 || (best.distance() > record && excess < enough * target))) {
        return;
      }
      jammed |= excess >= 1;
      precision = jammed && excess < ROUGH * target ? FINE_PRECISION : precision;
      target = jammed ? estimate + excess * PRESSURE_LEFT : target * GROWTH;
    }
  }

  /** Lets all points settle under a target, and estimates the distance that they could keep. */
  private double pressTo(double target, double precision) {
    energy.aimAt(target);
    energy.wakeStressed();
    energy.settle(STEPS_PER_ROUND, precision, Double.POSITIVE_INFINITY);
    double estimate = energy.estimate();
    energy.keep();
    return estimate;
  }
}
