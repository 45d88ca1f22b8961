package org.distrep.approx.internal.centring;

import org.distrep.approx.internal.scaled.Scaling;

/**
 * The room that a moved point must leave, in scaled units.
 *
 * @param aim how far from a neighbour a point is put
 * @param least how near it may prove to be, once its place has been rounded
 */
public record Clearance(double aim, double least) {
  private static final int ROUNDING = 2;

  /** Returns a clearance that keeps the exact points at least the distance apart. */
  public static Clearance safely(double distance) {
    double least = Math.ceil(distance) + Scaling.MOST_ERROR;
    return new Clearance(least + ROUNDING, least);
  }

  /** Returns a clearance that lets points touch, for those that will be repaired exactly. */
  public static Clearance touching(double distance) {
    return new Clearance(Math.ceil(distance - 1e-6), distance - 2 * ROUNDING);
  }
}
