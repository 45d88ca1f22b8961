package org.distrep.exact.internal.search.local;

import java.util.ArrayList;
import java.util.List;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;

/**
 * Improves points in L2 to a local optimum. Each round keeps every pair's direction and solves the
 * linear program that asks for distance along it, so no round makes the points worse.
 */
public final class SequentialLp {
  private static final int ROUNDS = 40;
  private static final double PROGRESS = 1 + 0x1p-48;
  private static final double LOOSE = 1 + 1e-7;

  private final Frame frame;
  private final Pairs pairs;
  private final double cap;
  private final double[] min;
  private final double[] max;
  private final boolean[] held;
  private final List<Simplex.Row> stressed = new ArrayList<>();
  private double[] points;

  /** Climbs from the given coordinates in the unit square. */
  public SequentialLp(Frame frame, Pairs pairs, double[] start, Budget budget) {
    this.frame = frame;
    this.pairs = pairs;
    cap = frame.unitLength(pairs.reach) * LOOSE;
    min = frame.low.clone();
    max = frame.high.clone();
    held = new boolean[frame.size];
    points = start;
    climb(budget);
  }

  /** Returns the coordinates in the unit square. */
  public double[] points() {
    return points.clone();
  }

  /** Returns the distance of the closest pair, up to about the reach of the pairs. */
  public double distance() {
    return Math.min(cap, pairs.leastDistance(points));
  }

  /**
   * Returns the points after moving those that have room clear of the others. Only the points that
   * set the distance then have to be rounded to just the right fractions.
   */
  public double[] loosened(Budget budget) {
    double tight = distance() * LOOSE;
    for (int round = 0; round < frame.size && !stressed.isEmpty(); round++) {
      for (Simplex.Row row : stressed) {
        hold(row.first());
        hold(row.second());
      }
      if (climb(budget) > tight) {
        break;
      }
    }
    return points;
  }

  private void hold(int point) {
    held[point] = true;
    System.arraycopy(points, 2 * point, min, 2 * point, 2);
    System.arraycopy(points, 2 * point, max, 2 * point, 2);
  }

  private double climb(Budget budget) {
    double reached = 0;
    stressed.clear();
    for (int round = 0; round < ROUNDS && budget.spend(Simplex.steps(frame.size)); round++) {
      List<Simplex.Row> rows = tangents();
      Simplex program = new Simplex(rows, min, max, cap);
      points = program.points();
      double[] multipliers = program.multipliers();
      stressed.clear();
      for (int r = 0; r < multipliers.length; r++) {
        if (multipliers[r] > 0) {
          stressed.add(rows.get(r));
        }
      }
      if (program.value() <= reached * PROGRESS || program.value() >= cap) {
        return program.value();
      }
      reached = program.value();
    }
    return reached;
  }

  private List<Simplex.Row> tangents() {
    List<Simplex.Row> rows = new ArrayList<>();
    for (int pair = 0; pair < pairs.count; pair++) {
      int i = pairs.first[pair];
      int j = pairs.second[pair];
      if (!held[i] || !held[j]) {
        double length = pairs.needed(pair, pairs.distance(pair, points));
        double x = length == 0 ? 0.6 : (points[2 * j] - points[2 * i]) / length;
        double y = length == 0 ? 0.8 : (points[2 * j + 1] - points[2 * i + 1]) / length;
        rows.add(new Simplex.Row(i, j, x, y, pairs.needed(pair, 1), 0));
      }
    }
    return rows;
  }
}
