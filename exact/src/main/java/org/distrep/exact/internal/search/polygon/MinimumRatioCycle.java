package org.distrep.exact.internal.search.polygon;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.LowerBound;
import org.distrep.exact.internal.engine.Vector;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;
import org.distrep.exact.internal.search.ints.Ints;
import org.jspecify.annotations.Nullable;

/**
 * The exact optimum in L1 or L∞ once each pair is given a side, up to the reach of the pairs.
 *
 * <p>On the nodes of {@link LongestPaths}, a distance can be met unless some cycle is positive.
 * Dinkelbach's method lowers the distance to the value at which such a cycle is zero, until none is
 * left.
 */
public final class MinimumRatioCycle {
  private static final int NONE = -1;
  private static final int EDGES_PER_STEP = 32;

  private final Frame frame;
  private final Polygon polygon;
  private final List<Edge> edges = new ArrayList<>();
  private final BigInteger[] start;
  private final BigInteger[] potential;
  private final int[] parent;
  private List<Edge> critical = List.of();
  private BigFraction distance;

  /** Says that head ≥ tail + constant, or tail + the distance if the edge is a pair's. */
  private record Edge(int tail, int head, BigInteger constant, int pair) {}

  MinimumRatioCycle(Frame frame, Pairs pairs, int[] sides) {
    this.frame = frame;
    polygon = Polygon.of(frame.norm);
    distance = pairs.reach;
    start = new BigInteger[4 * frame.size];
    potential = new BigInteger[start.length];
    parent = new int[start.length];
    for (int pair = 0; pair < pairs.count; pair++) {
      int tail = 4 * pairs.first[pair] + sides[pair];
      int head = 4 * pairs.second[pair] + sides[pair];
      edges.add(new Edge(tail, head, BigInteger.ZERO, pair));
      edges.add(new Edge(head ^ 2, tail ^ 2, BigInteger.ZERO, pair));
    }
    for (int node = 0; node < start.length; node++) {
      start[node] = least(node / 4, polygon.normalX(node), polygon.normalY(node));
      if (polygon.isCoupled()) {
        addRectangleEdge(node, 1);
        addRectangleEdge(node, 3);
      } else {
        addRectangleEdge(node, 2);
      }
    }
  }

  /** Returns the best points that keep each pair on the side that it has in some rough ones. */
  public static Finding near(Frame frame, Pairs pairs, double[] points, Budget budget) {
    Polygon polygon = Polygon.of(frame.norm);
    int[] sides = new int[pairs.count];
    for (int pair = 0; pair < pairs.count; pair++) {
      double dx = points[2 * pairs.second[pair]] - points[2 * pairs.first[pair]];
      double dy = points[2 * pairs.second[pair] + 1] - points[2 * pairs.first[pair] + 1];
      double along = dx * polygon.normalX(0) + dy * polygon.normalY(0);
      double across = dx * polygon.normalX(1) + dy * polygon.normalY(1);
      sides[pair] =
          Math.abs(along) >= Math.abs(across) ? (along >= 0 ? 0 : 2) : (across >= 0 ? 1 : 3);
    }
    MinimumRatioCycle best = new MinimumRatioCycle(frame, pairs, sides);
    return best.maximise(budget) ? best.placement() : Finding.OPEN;
  }

  private void addRectangleEdge(int tail, int turns) {
    int head = (tail & ~3) | ((tail + turns) & 3);
    int x = polygon.normalX(head) - polygon.normalX(tail);
    int y = polygon.normalY(head) - polygon.normalY(tail);
    edges.add(new Edge(tail, head, least(tail / 4, x, y), NONE));
  }

  private BigInteger least(int point, int x, int y) {
    return least(2 * point, x).add(least(2 * point + 1, y));
  }

  private BigInteger least(int coordinate, int factor) {
    return (factor > 0 ? frame.min : frame.max)[coordinate].multiply(BigInteger.valueOf(factor));
  }

  /** Finds the optimum, and tells whether the budget sufficed. */
  boolean maximise(Budget budget) {
    for (List<Edge> cycle = positiveCycle(budget); cycle != null; cycle = positiveCycle(budget)) {
      if (cycle.isEmpty()) {
        return true;
      }
      critical = cycle;
      BigInteger sum = BigInteger.ZERO;
      for (Edge edge : cycle) {
        sum = sum.add(edge.constant);
      }
      distance = BigFraction.of(sum.negate(), BigInteger.valueOf(criticalPairs().length));
    }
    return false;
  }

  BigFraction distance() {
    return distance;
  }

  /** Returns the pairs on the cycle that sets the optimum, as often as each is on it. */
  int[] criticalPairs() {
    Ints found = new Ints();
    for (Edge edge : critical) {
      if (edge.pair != NONE) {
        found.add(edge.pair);
      }
    }
    return found.toArray();
  }

  /** Bellman and Ford's method. Returns no edges if there is no cycle, and null if cut short. */
  private @Nullable List<Edge> positiveCycle(Budget budget) {
    BigInteger denominator = distance.getDenominator();
    BigInteger[] weights = new BigInteger[edges.size()];
    for (int k = 0; k < weights.length; k++) {
      Edge edge = edges.get(k);
      weights[k] =
          edge.pair == NONE ? edge.constant.multiply(denominator) : distance.getNumerator();
    }
    Arrays.setAll(potential, node -> start[node].multiply(denominator));
    Arrays.fill(parent, NONE);
    int[] raisedInPass = new int[parent.length];
    for (int pass = 1; budget.overdraw(1 + edges.size() / EDGES_PER_STEP); pass++) {
      boolean changed = false;
      for (int k = 0; k < weights.length; k++) {
        Edge edge = edges.get(k);
        if (raisedInPass[edge.tail] >= pass - 1) {
          BigInteger value = potential[edge.tail].add(weights[k]);
          if (value.compareTo(potential[edge.head]) > 0) {
            potential[edge.head] = value;
            parent[edge.head] = k;
            raisedInPass[edge.head] = pass;
            changed = true;
          }
        }
      }
      List<Edge> cycle = changed ? cycleOfParents() : List.of();
      if (!changed || !cycle.isEmpty()) {
        return cycle;
      }
    }
    return null;
  }

  private List<Edge> cycleOfParents() {
    int[] walk = new int[parent.length];
    for (int origin = 0; origin < parent.length; origin++) {
      int node = origin;
      while (walk[node] == 0 && parent[node] != NONE) {
        walk[node] = origin + 1;
        node = edges.get(parent[node]).tail;
      }
      if (walk[node] == origin + 1) {
        List<Edge> cycle = new ArrayList<>(List.of(edges.get(parent[node])));
        while (cycle.get(cycle.size() - 1).tail != node) {
          cycle.add(edges.get(parent[cycle.get(cycle.size() - 1).tail]));
        }
        return cycle;
      }
    }
    return List.of();
  }

  /** Returns points that reach the optimum: halfway between each potential and its mirror's. */
  LowerBound placement() {
    int x = polygon.normalX(0);
    int y = polygon.normalY(0);
    BigInteger denominator = distance.getDenominator().multiply(BigInteger.valueOf(2L * (x + y)));
    List<Vector> points = new ArrayList<>();
    for (int node = 0; node < potential.length; node += 4) {
      BigInteger along = potential[node].subtract(potential[node + 2]);
      BigInteger across = potential[node + 1].subtract(potential[node + 3]);
      points.add(
          new Vector(
              frame.coordinateForUser(y == 0 ? along : along.subtract(across), denominator, 0),
              frame.coordinateForUser(y == 0 ? across : along.add(across), denominator, 1)));
    }
    return new LowerBound(points, frame.measureForUser(distance));
  }
}
