package org.distrep.approx.internal.centring;

import org.distrep.approx.internal.scaled.PointConfiguration;
import org.distrep.approx.internal.scaled.WorkBudget;

/**
 * Lowers the sum of the squared straight distances from the points to their centres. Points move
 * one at a time, then by trading places, and while effort lasts in groups.
 */
public final class Centring {
  private static final int MOST_ROUNDS = 20;
  private static final int MOST_FOR_WIDE_SIGHT = 5000;
  private static final int FRUITLESS_ROUNDS = 6;

  private final PointConfiguration points;
  private final Clearance clearance;
  private final WorkBudget budget;
  private final NearestFreePlace nearest;
  private final Exchanges exchanges;
  private final int size;

  private Centring(PointConfiguration points, Clearance clearance, WorkBudget budget) {
    this.points = points;
    this.clearance = clearance;
    this.budget = budget;
    size = points.scaled().size();
    points.grid().setReach(clearance.aim() / 2);
    double sight = clearance.aim() * (size <= MOST_FOR_WIDE_SIGHT ? 1.5 : 0.5);
    nearest = new NearestFreePlace(points, clearance, sight, budget);
    exchanges = new Exchanges(points, clearance.aim());
  }

  /** Moves points only to places that leave the clearance. */
  public static void run(PointConfiguration points, Clearance clearance, WorkBudget budget) {
    Centring centring = new Centring(points, clearance, budget);
    centring.moveSingly();
    if (!budget.isSpent() && centring.moveGroups()) {
      centring.moveSingly();
    }
  }

  private void moveSingly() {
    boolean moved = true;
    for (int round = 0;
        moved && round < MOST_ROUNDS && (round == 0 || !budget.isSpent());
        round++) {
      moved = false;
      for (int point = 0; point < size; point++) {
        moved |= round > 0 && trade(point);
        moved |= nearest.approach(point);
      }
    }
  }

  private boolean trade(int point) {
    int other = exchanges.bestPartner(point, 1);
    boolean trades = other != point && isClear(point) && isClear(other);
    if (trades) {
      exchanges.trade(point, other);
    }
    return trades;
  }

  private boolean isClear(int point) {
    return points.isFree(point, points.x(point), points.y(point), clearance.least());
  }

  private boolean moveGroups() {
    SpringRelaxation springs = new SpringRelaxation(points, clearance, budget);
    int lastGain = -1;
    for (int round = 0; round - lastGain <= FRUITLESS_ROUNDS && !budget.isSpent(); round++) {
      for (int point = 0; point < size && !budget.isSpent(); point++) {
        if (points.offCentre(point) > 0 && springs.relaxAround(point, round > 0, nearest)) {
          lastGain = round;
        }
      }
    }
    return lastGain >= 0;
  }
}
