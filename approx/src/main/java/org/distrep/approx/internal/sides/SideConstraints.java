package org.distrep.approx.internal.sides;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.distrep.approx.internal.collection.Worklist;
import org.distrep.approx.internal.scaled.Intervals;
import org.distrep.approx.internal.scaled.Metric;
import org.distrep.approx.internal.scaled.PointConfiguration;
import org.distrep.approx.internal.scaled.ScaledInstance;
import org.distrep.approx.internal.scaled.WorkBudget;

/**
 * Places that satisfy a changing set of constraints, each of which puts one point a target distance
 * beyond another along u or v, the axes on which the norm's ball is a square.
 *
 * <p>Each coordinate and its negation are nodes of a graph, and the places are a feasible potential
 * on it. A new constraint is propagated as by Bellman and Ford. It either pushes some points along,
 * or closes a negative cycle, which names the constraints that it conflicts with.
 */
final class SideConstraints {
  /**
   * The constraint that one node's value is at least the target less than another's. Point p has
   * the nodes 4p to 4p + 3, for u, −u, v and −v.
   */
  record Side(int lesser, int greater) {
    /** Returns the same constraint, said of the negations. */
    Side mirror() {
      return new Side(greater ^ 1, lesser ^ 1);
    }

    /** Returns the one of the constraint's two forms that names it. */
    Side canonical() {
      return lesser % 2 == 0 ? this : mirror();
    }
  }

  private static final double TOLERANCE = 0.25;
  private static final int NONE = -1;
  private static final int MOST_VISITS_PER_NODE = 20;

  private final PointConfiguration points;
  private final Metric metric;
  private final WorkBudget budget;
  private final double[] values;

  // For each node, the nodes that must be a target below it.
  private final int[][] below;
  private final int[] belowCount;

  // For each node, the two nodes that its rectangle ties it to, and by how much they may exceed it.
  private final int[] wallNodes;
  private final double[] wallRoom;

  // What the latest attempt did: which nodes it lowered, from what, and through which node.
  private final int[] lowered;
  private final double[] earlier;
  private final int[] parents;
  private final Worklist pending;
  private final List<Side> conflict = new ArrayList<>();
  private int loweredCount;
  private double target;

  SideConstraints(PointConfiguration points, WorkBudget budget) {
    this.points = points;
    this.budget = budget;
    ScaledInstance scaled = points.scaled();
    metric = scaled.metric();
    int nodes = 4 * scaled.size();
    values = new double[nodes];
    below = new int[nodes][4];
    belowCount = new int[nodes];
    wallNodes = new int[2 * nodes];
    wallRoom = new double[2 * nodes];
    lowered = new int[nodes];
    earlier = new double[nodes];
    parents = new int[nodes];
    pending = new Worklist(nodes);
    Arrays.fill(earlier, Double.NaN);
    Arrays.fill(wallNodes, NONE);
    for (int p = 0; p < scaled.size(); p++) {
      int u = 4 * p;
      int v = u + 2;
      boolean diagonal = metric == Metric.L1;
      confine(0, u, diagonal ? v ^ 1 : u, scaled.across(), p);
      confine(1, diagonal ? u : v, v, scaled.up(), p);
    }
  }

  /** Drops all constraints, and starts from the points' present places. */
  void reset(double distance) {
    target = distance;
    Arrays.fill(belowCount, 0);
    for (int p = 0; p < points.scaled().size(); p++) {
      set(4 * p, metric.u(points.x(p), points.y(p)));
      set(4 * p + 2, metric.v(points.x(p), points.y(p)));
    }
  }

  /** Returns how far a pair is from satisfying a constraint, as a share of the target. */
  double shortfall(Side side) {
    return 1 - (values[side.greater] - values[side.lesser]) / gap(side.lesser, side.greater);
  }

  /**
   * Adds a constraint and moves the points to suit, telling of each, or changes nothing if it
   * conflicts.
   */
  boolean add(Side side, IntConsumer onMove) {
    conflict.clear();
    boolean fits = link(side) && link(side.mirror());
    if (!fits) {
      remove(side);
    }
    for (int i = 0; i < loweredCount; i++) {
      int node = lowered[i];
      if (fits) {
        set(node, (values[node] - values[node ^ 1]) / 2);
      } else {
        values[node] = earlier[node];
      }
    }
    while (loweredCount > 0) {
      int node = lowered[--loweredCount];
      earlier[node] = Double.NaN;
      if (fits) {
        int u = node & ~3;
        points.move(
            node / 4, metric.x(values[u], values[u + 2]), metric.y(values[u], values[u + 2]));
        onMove.accept(node / 4);
      }
    }
    return fits;
  }

  /** Returns the other constraints on the cycle that the latest one would have closed. */
  List<Side> conflict() {
    return conflict;
  }

  void remove(Side side) {
    unlink(side);
    unlink(side.mirror());
  }

  /** Returns what the target asks between two points' nodes on one axis. */
  private double gap(int node, int other) {
    return target * points.scaled().spacing().across(node / 4, other / 4, node / 2);
  }

  private void set(int node, double value) {
    values[node] = value;
    values[node ^ 1] = -value;
  }

  /** The sum of the two nodes is twice a coordinate. */
  private void confine(int slot, int first, int second, Intervals range, int p) {
    tie(slot, first ^ 1, second, 2 * range.high(p));
    tie(slot, second ^ 1, first, 2 * range.high(p));
    tie(slot, first, second ^ 1, -2 * range.low(p));
    tie(slot, second, first ^ 1, -2 * range.low(p));
  }

  private void tie(int slot, int from, int to, double room) {
    wallNodes[2 * from + slot] = to;
    wallRoom[2 * from + slot] = room;
  }

  private boolean link(Side side) {
    int source = side.greater;
    if (belowCount[source] == below[source].length) {
      below[source] = Arrays.copyOf(below[source], 2 * belowCount[source]);
    }
    below[source][belowCount[source]++] = side.lesser;
    lower(side.lesser, values[source] - gap(side.lesser, source), source);
    double limit = values[source];
    // Rounding could leave a cycle that is negative by a hair, and that would never end.
    int visits = 0;
    while (!pending.isEmpty()
        && values[source] == limit
        && visits++ < MOST_VISITS_PER_NODE * values.length) {
      int node = pending.remove();
      for (int k = 0; k < belowCount[node]; k++) {
        lower(below[node][k], values[node] - gap(below[node][k], node), node);
      }
      for (int slot = 2 * node; slot < 2 * node + 2; slot++) {
        if (wallNodes[slot] != NONE) {
          lower(wallNodes[slot], values[node] + wallRoom[slot], node);
        }
      }
    }
    budget.spend(1 + visits / 3);
    if (values[source] < limit) {
      traceCycle(side);
    }
    boolean settled = pending.isEmpty() && values[source] == limit;
    while (!pending.isEmpty()) {
      pending.remove();
    }
    return settled;
  }

  private void lower(int node, double value, int parent) {
    if (value < values[node] - TOLERANCE) {
      if (Double.isNaN(earlier[node])) {
        earlier[node] = values[node];
        lowered[loweredCount++] = node;
      }
      values[node] = value;
      parents[node] = parent;
      pending.add(node);
    }
  }

  private void traceCycle(Side closing) {
    int node = closing.greater;
    for (int length = 0; node != closing.lesser && length < loweredCount; length++) {
      Side side = new Side(node, parents[node]).canonical();
      if (node / 4 != parents[node] / 4 && !side.equals(closing.canonical())) {
        conflict.add(side);
      }
      node = parents[node];
    }
  }

  private void unlink(Side side) {
    int[] list = below[side.greater];
    for (int k = 0; k < belowCount[side.greater]; k++) {
      if (list[k] == side.lesser) {
        list[k] = list[--belowCount[side.greater]];
      }
    }
  }

  /** Returns how far a pair is from passing on the other axis, as a share of the target. */
  double detour(Side side) {
    return Math.max(
        0,
        1
            - Math.abs(values[side.lesser ^ 2] - values[side.greater ^ 2])
                / gap(side.lesser ^ 2, side.greater ^ 2));
  }
}
