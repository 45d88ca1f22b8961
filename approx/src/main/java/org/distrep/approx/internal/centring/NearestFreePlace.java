package org.distrep.approx.internal.centring;

import org.distrep.approx.internal.scaled.Intervals;
import org.distrep.approx.internal.scaled.Metric;
import org.distrep.approx.internal.scaled.PointConfiguration;
import org.distrep.approx.internal.scaled.WorkBudget;

/**
 * Moves one point to the free place nearest its centre. That place is the centre itself, or lies on
 * the edge of a neighbour's ball: at the foot of a perpendicular, or where that edge meets another
 * ball's or the rectangle's.
 */
final class NearestFreePlace {
  // A smaller gain, as a share of the squared displacement, is not worth another round.
  private static final double LEAST_GAIN = 1e-9;

  // The search is cubic in their number. Only a large item among small ones has so many.
  private static final int MOST_NEIGHBOURS = 150;

  private final PointConfiguration points;
  private final Metric metric;
  private final Intervals across;
  private final Intervals up;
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
  // The width and the height of the point's pair with each neighbour.
  private double[] widths = {};
  private double[] heights = {};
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
    if (near > MOST_NEIGHBOURS) {
      return;
    }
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
    int count = points.grid().findWithin(point, windowX, windowY, half, radius);
    if (count > nearX.length) {
      nearX = new double[2 * count];
      nearY = new double[2 * count];
      widths = new double[2 * count];
      heights = new double[2 * count];
    }
    near = 0;
    for (int i = 0; i < count; i++) {
      int other = points.grid().found(i);
      if (other != point) {
        widths[near] = points.scaled().spacing().width(point, other);
        heights[near] = points.scaled().spacing().height(point, other);
        nearX[near] = points.x(other);
        nearY[near++] = points.y(other);
      }
    }
  }

  private void considerWalls(int i) {
    for (int side = 0; side < 2; side++) {
      double x = side == 0 ? across.low(point) : across.high(point);
      double y = side == 0 ? up.low(point) : up.high(point);
      if (Math.abs(x - nearX[i]) < radius * widths[i]) {
        double chord = metric.halfChord(radius, (x - nearX[i]) / widths[i]) * heights[i];
        consider(x, nearY[i] - chord);
        consider(x, nearY[i] + chord);
      }
      if (Math.abs(y - nearY[i]) < radius * heights[i]) {
        double chord = metric.halfChord(radius, (y - nearY[i]) / heights[i]) * widths[i];
        consider(nearX[i] - chord, y);
        consider(nearX[i] + chord, y);
      }
    }
  }

  private void considerCircle(int i, double centreX, double centreY) {
    double own = radius * widths[i];
    double length = metric.length(centreX - nearX[i], centreY - nearY[i]);
    if (length == 0) {
      consider(centreX + own, centreY);
      consider(centreX - own, centreY);
    } else {
      consider(
          nearX[i] + (centreX - nearX[i]) * own / length,
          nearY[i] + (centreY - nearY[i]) * own / length);
    }
    for (int j = 0; j < i; j++) {
      double dx = nearX[j] - nearX[i];
      double dy = nearY[j] - nearY[i];
      double squared = dx * dx + dy * dy;
      double other = radius * widths[j];
      // Where the circles meet, along and across the line of their centres, in its length.
      double along = (1 + (own * own - other * other) / squared) / 2;
      double aside = Math.sqrt(own * own / squared - along * along);
      if (aside > 0) {
        consider(nearX[i] + dx * along - dy * aside, nearY[i] + dy * along + dx * aside);
        consider(nearX[i] + dx * along + dy * aside, nearY[i] + dy * along - dx * aside);
      }
    }
  }

  /** Works about neighbour i, on the axes u and v along which its ball is a box. */
  private void considerSquare(int i, double centreX, double centreY) {
    double u = metric.u(centreX - nearX[i], centreY - nearY[i]);
    double v = metric.v(centreX - nearX[i], centreY - nearY[i]);
    for (int sign = -1; sign <= 1; sign += 2) {
      considerOffset(i, sign * radius * widths[i], v);
      considerOffset(i, u, sign * radius * heights[i]);
    }
    for (int j = 0; j < i; j++) {
      double du = metric.u(nearX[j] - nearX[i], nearY[j] - nearY[i]);
      double dv = metric.v(nearX[j] - nearX[i], nearY[j] - nearY[i]);
      if (Math.abs(du) <= radius * (widths[i] + widths[j])
          && Math.abs(dv) <= radius * (heights[i] + heights[j])) {
        double stepU = Math.copySign(radius, du);
        double stepV = Math.copySign(radius, dv);
        considerOffset(i, stepU * widths[i], dv - stepV * heights[j]);
        considerOffset(i, du - stepU * widths[j], stepV * heights[i]);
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
    double x = points.scaled().nearestX(point, Math.rint(placeX), Math.rint(placeY));
    double y = points.scaled().nearestY(point, Math.rint(placeX), Math.rint(placeY));
    double cost = points.offCentre(point, x, y);
    if (cost >= bestCost) {
      return;
    }
    for (int i = 0; i < near; i++) {
      if (metric.length((x - nearX[i]) / widths[i], (y - nearY[i]) / heights[i]) < least) {
        return;
      }
    }
    bestCost = cost;
    bestX = x;
    bestY = y;
  }
}
