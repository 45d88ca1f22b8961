package org.distrep.exact.internal.search.local;

import java.util.Arrays;
import java.util.List;

/**
 * Maximises λ over points in boxes, where each row asks a pair to be apart along a normal by a
 * multiple of λ. This is the dual simplex method in doubles, on a dense inverse. Its results only
 * steer: whoever draws a conclusion from them checks it.
 */
public final class Simplex {
  private static final double FEASIBLE = 0x1p-49;
  private static final double LEAST_PIVOT = 1e-10;
  private static final double PRICE_ERROR = 1e-13;
  private static final int PIVOTS_PER_VARIABLE = 20;
  private static final int BOUND = -1;

  /** Asks that (x, y) · (second point − first point) ≥ factor · λ + offset. */
  public record Row(int first, int second, double x, double y, double factor, double offset) {
    /** Returns the left side less the term in λ. */
    double apply(double[] z) {
      return x * (z[2 * second] - z[2 * first])
          + y * (z[2 * second + 1] - z[2 * first + 1])
          - factor * z[z.length - 1];
    }
  }

  private final List<Row> rows;
  private final double[] min;
  private final double[] max;
  private final int lambda;

  /** The coordinates, then λ. */
  private final double[] vertex;

  /** For each tight constraint, how the vertex moves as that one alone gains slack. */
  private final double[][] edges;

  private final int[] tightRow;

  /** A second objective that breaks ties, since nearly all prices under λ alone are zero. */
  private final double[] secondPrice;

  private final double[] rates;
  private final int pivotsTaken;

  /** Solves the program, with λ at most the cap. */
  public Simplex(List<Row> rows, double[] min, double[] max, double cap) {
    this(rows, min, max, Double.NEGATIVE_INFINITY, cap);
  }

  /** Does the same, but stops as soon as the multipliers show that λ is below a floor. */
  public Simplex(List<Row> rows, double[] min, double[] max, double floor, double cap) {
    this.rows = rows;
    this.min = min;
    this.max = max;
    lambda = min.length;
    vertex = new double[lambda + 1];
    edges = new double[lambda + 1][lambda + 1];
    tightRow = new int[lambda + 1];
    secondPrice = new double[lambda + 1];
    rates = new double[lambda + 1];
    start(cap);
    int pivots = PIVOTS_PER_VARIABLE * vertex.length;
    while (pivots > 0 && value() >= floor && repairWorstViolation()) {
      pivots--;
    }
    pivotsTaken = PIVOTS_PER_VARIABLE * vertex.length - pivots;
  }

  /** Returns about how many steps of a search a program for so many points is worth. */
  public static int steps(int points) {
    return 1 + points * points * (16 + points) / 256;
  }

  /** Puts each coordinate at the end of its range towards which the rows push it. */
  private void start(double cap) {
    double[] push = new double[lambda];
    for (Row row : rows) {
      push[2 * row.second] += row.x;
      push[2 * row.first] -= row.x;
      push[2 * row.second + 1] += row.y;
      push[2 * row.first + 1] -= row.y;
    }
    for (int k = 0; k < lambda; k++) {
      vertex[k] = push[k] > 0 ? max[k] : min[k];
      edges[k][k] = push[k] > 0 ? -1 : 1;
      secondPrice[k] = Math.abs(push[k]) + 1 / Math.sqrt(k + 2.0);
    }
    vertex[lambda] = cap;
    edges[lambda][lambda] = -1;
    Arrays.fill(tightRow, BOUND);
  }

  private boolean repairWorstViolation() {
    double worst = FEASIBLE;
    int row = BOUND;
    int coordinate = BOUND;
    for (int r = 0; r < rows.size(); r++) {
      double violation = rows.get(r).offset - rows.get(r).apply(vertex);
      if (violation > worst) {
        worst = violation;
        row = r;
      }
    }
    for (int k = 0; k < lambda; k++) {
      double violation = Math.max(min[k] - vertex[k], vertex[k] - max[k]);
      if (violation > worst) {
        worst = violation;
        coordinate = k;
      }
    }
    if (coordinate != BOUND) {
      int k = coordinate;
      Arrays.setAll(rates, e -> vertex[k] < min[k] ? edges[e][k] : -edges[e][k]);
      return pivot(BOUND, worst);
    }
    if (row == BOUND) {
      return false;
    }
    Row violated = rows.get(row);
    for (int e = 0; e < rates.length; e++) {
      rates[e] = violated.apply(edges[e]);
    }
    return pivot(row, worst);
  }

  private boolean pivot(int entering, double violation) {
    int leaving = cheapestEdge();
    if (leaving == BOUND) {
      return false;
    }
    double[] edge = edges[leaving];
    double scale = 1 / rates[leaving];
    for (int k = 0; k < edge.length; k++) {
      edge[k] *= scale;
      vertex[k] += violation * edge[k];
    }
    secondPrice[leaving] *= scale;
    for (int e = 0; e < edges.length; e++) {
      if (e != leaving && rates[e] != 0) {
        subtract(edges[e], rates[e], edge);
        secondPrice[e] -= rates[e] * secondPrice[leaving];
      }
    }
    tightRow[leaving] = entering;
    return true;
  }

  private static void subtract(double[] target, double factor, double[] source) {
    for (int k = 0; k < target.length; k++) {
      target[k] -= factor * source[k];
    }
  }

  private int cheapestEdge() {
    int best = BOUND;
    double least = Double.POSITIVE_INFINITY;
    for (int e = 0; e < edges.length; e++) {
      if (rates[e] > LEAST_PIVOT) {
        double ratio = price(e) / rates[e];
        if (ratio < least - PRICE_ERROR
            || (ratio <= least + PRICE_ERROR
                && secondPrice[e] / rates[e] < secondPrice[best] / rates[best])) {
          best = e;
          least = Math.min(least, ratio);
        }
      }
    }
    return best;
  }

  private double price(int edge) {
    return -edges[edge][lambda] > PRICE_ERROR ? -edges[edge][lambda] : 0;
  }

  /** Returns about how many multiplications it took. */
  public long work() {
    return (pivotsTaken + 1L) * (vertex.length * vertex.length / 2 + 6L * rows.size());
  }

  public double value() {
    return vertex[lambda];
  }

  /** Returns the coordinates, each within its range. */
  public double[] points() {
    double[] points = new double[lambda];
    Arrays.setAll(points, k -> Math.max(min[k], Math.min(max[k], vertex[k])));
    return points;
  }

  /** Returns the multiplier of each row, which is positive for those that hold λ down. */
  public double[] multipliers() {
    double[] multipliers = new double[rows.size()];
    for (int e = 0; e < edges.length; e++) {
      if (tightRow[e] != BOUND) {
        multipliers[tightRow[e]] += price(e);
      }
    }
    return multipliers;
  }
}
