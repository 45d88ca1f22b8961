package org.distrep.approx.internal.polish;

import java.util.SplittableRandom;
import org.distrep.approx.internal.energy.LocalOverlapEnergy;
import org.distrep.approx.internal.scaled.ScaledInstance;
import org.distrep.approx.internal.scaled.WorkBudget;

/**
 * Basin hopping on the {@link LocalOverlapEnergy}. A round aims a little beyond the record, and
 * lets crowded points jump and settle for as long as that lowers the energy.
 */
final class HoppingRounds {
  private static final long SEED = 2021;
  private static final double LEAST_STRIDE = 0.001;
  private static final double MOST_STRIDE = 0.04;
  private static final double CHANCE_OF_RESTART = 0.3;
  private static final int STEPS_PER_HOP = 200;
  private static final double PRECISION = 0.003;
  private static final int MOST_FRUITLESS_HOPS = 120;
  private static final int MOST_SAMPLES = 4;
  // A hop is kept unless it raises the energy of the points concerned by this share.
  private static final double TOLERATED_RISE = 0.04;

  private final ScaledInstance scaled;
  private final LocalOverlapEnergy energy;
  private final WorkBudget budget;
  private final SplittableRandom random = new SplittableRandom(SEED);

  HoppingRounds(ScaledInstance scaled, LocalOverlapEnergy energy, WorkBudget budget) {
    this.scaled = scaled;
    this.energy = energy;
    this.budget = budget;
  }

  /** Starts from the best points or from random ones, and leaves its result in the energy. */
  void round(Incumbent best) {
    energy.load(best.restore());
    double share = random.nextDouble();
    energy.aimAt(best.distance() * (1 + LEAST_STRIDE + MOST_STRIDE * share * share));
    energy.wakeAll();
    if (random.nextDouble() < CHANCE_OF_RESTART) {
      for (int point = 0; point < scaled.size(); point++) {
        jump(point, 1);
      }
    }
    energy.settle(STEPS_PER_HOP, PRECISION, Double.POSITIVE_INFINITY);
    energy.keep();
    double lowest = energy.total();
    double negligible = 1e-10 * energy.target() * energy.target();
    int patience = Math.min(MOST_FRUITLESS_HOPS, 4 * scaled.size());
    for (int fruitless = 0;
        fruitless < patience && energy.total() > negligible && !budget.isSpent();
        fruitless++) {
      hop();
      best.report();
      if (energy.total() < 0.98 * lowest) {
        lowest = energy.total();
        fruitless = 0;
      }
    }
  }

  /** A crowded point or its neighbour jumps, and every other time some of its own neighbours do. */
  private void hop() {
    int point = crowdedPoint();
    int[] near = energy.neighboursOf(point);
    if (near.length > 0 && random.nextInt(3) == 0) {
      point = near[random.nextInt(near.length)];
      near = energy.neighboursOf(point);
    }
    energy.wake(point);
    double share = random.nextDouble(-1, 1);
    int chosen = 0;
    for (int other : near) {
      if (random.nextDouble() < share) {
        energy.wake(other);
        near[chosen++] = other;
      }
    }
    jump(point, 1 + random.nextInt(MOST_SAMPLES));
    for (int i = 0; i < chosen; i++) {
      jump(near[i], 1 + random.nextInt(MOST_SAMPLES));
    }
    double rise = energy.settle(STEPS_PER_HOP, PRECISION, TOLERATED_RISE * energy.energyBefore());
    if (rise < TOLERATED_RISE * energy.energyBefore()) {
      energy.keep();
    } else {
      energy.undo();
    }
  }

  /** Draws a point in proportion to its share of the energy. */
  private int crowdedPoint() {
    double left = random.nextDouble() * energy.total();
    int point = 0;
    for (; point < scaled.size() - 1 && left >= energy.share(point); point++) {
      left -= energy.share(point);
    }
    budget.spend(point / 16);
    return point;
  }

  /** Moves a point to the roomiest of some random places in its rectangle. */
  private void jump(int point, int samples) {
    double least = Double.POSITIVE_INFINITY;
    double fromX = energy.x(point);
    double fromY = energy.y(point);
    double toX = fromX;
    double toY = fromY;
    for (int i = 0; i < samples; i++) {
      double x = sample(scaled.across(), point);
      double y = sample(scaled.up(), point);
      boolean stays = scaled.metric().length(x - fromX, y - fromY) < energy.target() / 3;
      double there = samples == 1 ? 0 : stays ? Double.MAX_VALUE : energy.energyAt(point, x, y);
      if (there < least) {
        least = there;
        toX = x;
        toY = y;
      }
    }
    energy.move(point, toX, toY);
  }

  /** Draws from a wider range and clamps, so that edges and corners are often tried. */
  private double sample(ScaledInstance.Intervals side, int point) {
    double half = side.length(point) / 2;
    double place =
        side.centre(point)
            + random.nextDouble(-1, 1) * (half + Math.min(half, energy.target()) * 0.4);
    // Points that stand exactly in line would stay so.
    return side.clamp(point, place) + random.nextDouble(-1e-3, 1e-3) * energy.target();
  }
}
