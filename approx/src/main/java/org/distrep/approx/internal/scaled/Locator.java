package org.distrep.approx.internal.scaled;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the nearest place in a shape for one moving point. It remembers the last answer, since a
 * point seldom moves far. Only one thread may use it.
 */
public final class Locator {
  private final Outline outline;
  private final double unit;

  // The place that was last looked up in the outline, and what was found.
  private double x = Double.NaN;
  private double y = Double.NaN;
  private boolean inside;
  private double clearance;
  private @Nullable Outline edge;

  /** Takes the length in the outline, a power of two, that counts as 1 in the queries. */
  public Locator(Outline outline, double unit) {
    this.outline = outline;
    this.unit = unit;
  }

  /** Tells whether the even-odd rule puts a place inside. */
  private boolean isInside(double placeX, double placeY) {
    double dx = placeX * unit - x;
    double dy = placeY * unit - y;
    if (!(dx * dx + dy * dy <= (inside ? clearance * clearance : 0))) {
      lookUp(placeX * unit, placeY * unit);
    }
    return inside;
  }

  public double nearestX(double placeX, double placeY) {
    return isInside(placeX, placeY) ? placeX : edge().x(edge().share(x, y)) / unit;
  }

  public double nearestY(double placeX, double placeY) {
    return isInside(placeX, placeY) ? placeY : edge().y(edge().share(x, y)) / unit;
  }

  /** Returns the edge that is nearest to a place. */
  public Outline nearestEdge(double placeX, double placeY) {
    lookUp(placeX * unit, placeY * unit);
    return edge();
  }

  private Outline edge() {
    return Objects.requireNonNull(edge);
  }

  private void lookUp(double newX, double newY) {
    x = newX;
    y = newY;
    inside = false;
    clearance = edge == null ? Double.POSITIVE_INFINITY : edge.distance(x, y);
    visit(outline, outline.distance(x, y));
  }

  private void visit(Outline node, double distance) {
    if (node.parts().isEmpty() || distance - node.radius > clearance) {
      inside ^= node.crossesRay(x, y);
      if (distance < clearance || edge == null) {
        clearance = distance;
        edge = node;
      }
      return;
    }
    Outline first = node.parts().get(0);
    Outline second = node.parts().get(1);
    double toFirst = first.distance(x, y);
    double toSecond = second.distance(x, y);
    if (toFirst <= toSecond) {
      visit(first, toFirst);
      visit(second, toSecond);
    } else {
      visit(second, toSecond);
      visit(first, toFirst);
    }
  }
}
