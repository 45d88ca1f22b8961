package org.distrep.approx.internal.scaled;

import java.util.List;

/**
 * An instance in doubles, for heuristics: where each point may lie, and how far apart each pair
 * must be. Its unit is so small that a distance is of no interest below one.
 *
 * @param shapes a locator for each point, or none if the intervals alone confine them
 */
public record ScaledInstance(
    Intervals across, Intervals up, Spacing spacing, List<Locator> shapes) {
  public boolean hasShapes() {
    return !shapes.isEmpty();
  }

  public int size() {
    return across.count();
  }

  public Metric metric() {
    return spacing.metric();
  }

  /** Returns the x of the nearest place to (x, y) at which a point may lie. */
  public double nearestX(int point, double x, double y) {
    return across.clamp(point, hasShapes() ? shapes.get(point).nearestX(x, y) : x);
  }

  public double nearestY(int point, double x, double y) {
    return up.clamp(point, hasShapes() ? shapes.get(point).nearestY(x, y) : y);
  }

  /** Tells whether a point may lie at a place. */
  public boolean admits(int point, double x, double y) {
    return nearestX(point, x, y) == x && nearestY(point, x, y) == y;
  }
}
