package org.distrep.approx.internal.centring;

import org.distrep.approx.internal.scaled.Metric;
import org.distrep.approx.internal.scaled.PointConfiguration;
import org.distrep.approx.internal.scaled.ScaledInstance;
import org.distrep.approx.internal.scaled.WorkBudget;

/**
 * Moves one point to the free place nearest its centre. That place is the centre itself, or lies on
 * the edge of a neighbour's ball: at the foot of a perpendicular, or where that edge meets another
 * ball's or the rectangle's.
 */
final class NearestFreePlace {
  // A smaller gain, as a share of the squared displacement, is not worth another round.
  private static final double LEAST_GAIN = 1e-9;

  private final PointConfiguration points;
  private final Metric metric;
  private final ScaledInstance.Intervals across;
  private final ScaledInstance.Intervals up;
  private final double radius;
  private final double least;
  private final double sight;
  private final WorkBudget budget;

  // The state of one search: the point, a square window, the neighbours about it, and the best
  // place.
  private int point;
  private double windowX;
  private double windowY;
  private double half;
  private double[] nearX = {};
  private double[] nearY = {};
  private int near;
  private double bestX;
  private double bestY;
  private double bestCost;

  /** Takes how far from the centre, and from the point, places are sought. */
  NearestFreePlace(
      PointConfiguration points, Clearance clearance, double sight, WorkBudget budget) {
    this.points = points;
    metric = points.scaled().metric();
    across = points.scaled().across();
    up = points.scaled().up();
    radius = clearance.aim();
    least = clearance.least();
    this.sight = sight;
    this.budget = budget;
  }

  /** Tells whether the point has moved. */
  boolean approach(int moving) {
    point = moving;
    double cost = points.offCentre(point);
    if (cost == 0) {
      return false;
    }
    double toBeat = cost * (1 - LEAST_GAIN);
    bestCost = toBeat;
    search(across.centre(point), up.centre(point), Math.min(sight, Math.sqrt(cost)));
    if (bestCost > sight * sight) {
      search(points.x(point), points.y(point), sight);
    }
    if (bestCost < toBeat) {
      points.move(point, bestX, bestY);
    }
    return bestCost < toBeat;
  }

  private void search(double x, double y, double halfSide) {
    windowX = x;
    windowY = y;
    half = halfSide;
    gatherNeighbours();
    budget.spend(2L + 2L * near);
    double centreX = across.centre(point);
    double centreY = up.centre(point);
    consider(
        Math.max(x - half, Math.min(x + half, centreX)),
        Math.max(y - half, Math.min(y + half, centreY)));
    for (int i = 0; i < near && bestCost > 0; i++) {
      considerWalls(i);
      if (metric == Metric.L2) {
        considerCircle(i, centreX, centreY);
      } else {
        considerSquare(i, centreX, centreY);
      }
    }
  }

  private void gatherNeighbours() {
    int count = points.grid().findWithin(windowX, windowY, half + radius);
    if (count > nearX.length) {
      nearX = new double[2 * count];
      nearY = new double[2 * count];
    }
    near = 0;
    for (int i = 0; i < count; i++) {
      int other = points.grid().found(i);
      if (other != point) {
        nearX[near] = points.x(other);
        nearY[near++] = points.y(other);
      }
    }
  }

  private void considerWalls(int i) {
    for (int side = 0; side < 2; side++) {
      double x = side == 0 ? across.low(point) : across.high(point);
      double y = side == 0 ? up.low(point) : up.high(point);
      if (Math.abs(x - nearX[i]) < radius) {
        double chord = metric.halfChord(radius, x - nearX[i]);
        consider(x, nearY[i] - chord);
        consider(x, nearY[i] + chord);
      }
      if (Math.abs(y - nearY[i]) < radius) {
        double chord = metric.halfChord(radius, y - nearY[i]);
        consider(nearX[i] - chord, y);
        consider(nearX[i] + chord, y);
      }
    }
  }

  private void considerCircle(int i, double centreX, double centreY) {
    double length = metric.length(centreX - nearX[i], centreY - nearY[i]);
    if (length == 0) {
      consider(centreX + radius, centreY);
      consider(centreX - radius, centreY);
    } else {
      consider(
          nearX[i] + (centreX - nearX[i]) * radius / length,
          nearY[i] + (centreY - nearY[i]) * radius / length);
    }
    for (int j = 0; j < i; j++) {
      double dx = nearX[j] - nearX[i];
      double dy = nearY[j] - nearY[i];
      double squared = dx * dx + dy * dy;
      if (squared > 0 && squared < 4 * radius * radius) {
        double height = Math.sqrt(radius * radius / squared - 0.25);
        consider(nearX[i] + dx / 2 - dy * height, nearY[i] + dy / 2 + dx * height);
        consider(nearX[i] + dx / 2 + dy * height, nearY[i] + dy / 2 - dx * height);
      }
    }
  }

  /** Works about neighbour i, on the axes u and v along which its ball is a square. */
  private void considerSquare(int i, double centreX, double centreY) {
    double u = metric.u(centreX - nearX[i], centreY - nearY[i]);
    double v = metric.v(centreX - nearX[i], centreY - nearY[i]);
    for (int sign = -1; sign <= 1; sign += 2) {
      considerOffset(i, sign * radius, v);
      considerOffset(i, u, sign * radius);
    }
    for (int j = 0; j < i; j++) {
      double du = metric.u(nearX[j] - nearX[i], nearY[j] - nearY[i]);
      double dv = metric.v(nearX[j] - nearX[i], nearY[j] - nearY[i]);
      if (Math.abs(du) <= 2 * radius && Math.abs(dv) <= 2 * radius) {
        considerOffset(i, Math.copySign(radius, du), dv - Math.copySign(radius, dv));
        considerOffset(i, du - Math.copySign(radius, du), Math.copySign(radius, dv));
      }
    }
  }

  private void considerOffset(int i, double u, double v) {
    consider(nearX[i] + metric.x(u, v), nearY[i] + metric.y(u, v));
  }

  private void consider(double placeX, double placeY) {
    if (Math.abs(placeX - windowX) > half || Math.abs(placeY - windowY) > half) {
      return;
    }
    double x = across.clamp(point, Math.rint(placeX));
    double y = up.clamp(point, Math.rint(placeY));
    double cost = points.offCentre(point, x, y);
    if (cost >= bestCost) {
      return;
    }
    for (int i = 0; i < near; i++) {
      if (metric.length(x - nearX[i], y - nearY[i]) < least) {
        return;
      }
    }
    bestCost = cost;
    bestX = x;
    bestY = y;
  }
}
