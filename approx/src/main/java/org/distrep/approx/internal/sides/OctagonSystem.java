package org.distrep.approx.internal.sides;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.collection.Worklist;
import org.distrep.approx.internal.scaled.Metric;
import org.distrep.corpus.Rationals;
import org.jspecify.annotations.Nullable;

/**
 * The greatest distance in L1 or L∞ once each pair has been given a side, found exactly.
 *
 * <p>Node 4p + s is the position of point p along the normal of {@linkplain Metric#side side} s,
 * and node ^ 2 is its negative. Every constraint is then an edge "head ≥ tail + weight", and a
 * distance can be met unless some cycle is positive. Dinkelbach's method lowers the distance to the
 * value at which such a cycle is zero, until none is left.
 */
public final class OctagonSystem {
  /** Says that the second point lies beyond a side of the first's ball, of so many distances. */
  public record Separation(int first, int second, int side, BigInteger distances) {}

  /**
   * The optimum.
   *
   * @param coordinates the x and the y of each point in turn
   * @param critical the separations on a cycle that holds the distance down, if one does
   */
  public record Solution(
      BigFraction distance, List<BigFraction> coordinates, List<Separation> critical) {}

  private record Edge(int tail, int head, BigInteger constant, @Nullable Separation separation) {}

  private final Metric metric;
  private final BigInteger[] start;
  private final List<List<Edge>> outgoing;

  /**
   * Takes a range for each coordinate, from which the points are pushed no further than they must
   * be. A point that nothing pushes ends in the middle of its range.
   */
  public OctagonSystem(Metric metric, BigInteger[] min, BigInteger[] max) {
    this.metric = metric;
    start = new BigInteger[2 * min.length];
    Arrays.setAll(
        start, node -> least(node / 4, metric.normalX(node), metric.normalY(node), min, max));
    outgoing = Stream.<List<Edge>>generate(ArrayList::new).limit(start.length).toList();
  }

  /** Keeps a point within its ranges of the two coordinates. */
  public void confine(int point, BigInteger[] min, BigInteger[] max) {
    // A box bounds the difference of adjacent diagonals, or else that of opposite normals.
    for (int turns = metric == Metric.L1 ? 1 : 2; turns < 4; turns += 2) {
      for (int tail = 4 * point; tail < 4 * point + 4; tail++) {
        int head = 4 * point + (tail + turns) % 4;
        int x = metric.normalX(head) - metric.normalX(tail);
        int y = metric.normalY(head) - metric.normalY(tail);
        outgoing.get(tail).add(new Edge(tail, head, least(point, x, y, min, max), null));
      }
    }
  }

  public void require(Separation separation) {
    int tail = 4 * separation.first + separation.side;
    int head = 4 * separation.second + separation.side;
    outgoing.get(tail).add(new Edge(tail, head, BigInteger.ZERO, separation));
    outgoing.get(head ^ 2).add(new Edge(head ^ 2, tail ^ 2, BigInteger.ZERO, separation));
  }

  /**
   * Solves for the greatest distance in a range.
   *
   * @param goesOn is asked before each pass over the nodes
   * @return nothing if there is no such distance, or if the work was cut short
   */
  public Optional<Solution> solve(BigFraction least, BigFraction most, BooleanSupplier goesOn) {
    List<Separation> critical = List.of();
    for (BigFraction distance = Rationals.normalize(most); distance.compareTo(least) >= 0; ) {
      BigInteger scale = distance.getDenominator();
      BigInteger[] labels = new BigInteger[start.length];
      Arrays.setAll(labels, node -> start[node].multiply(scale));
      List<Edge> cycle = positiveCycle(labels, distance, goesOn);
      if (cycle == null) {
        break;
      } else if (cycle.isEmpty()) {
        return Optional.of(new Solution(distance, coordinates(labels, scale), critical));
      }
      critical = cycle.stream().flatMap(edge -> Stream.ofNullable(edge.separation)).toList();
      if (critical.isEmpty()) {
        break;
      }
      distance =
          BigFraction.of(
              cycle.stream().map(Edge::constant).reduce(BigInteger.ZERO, BigInteger::subtract),
              critical.stream()
                  .map(Separation::distances)
                  .reduce(BigInteger.ZERO, BigInteger::add));
    }
    return Optional.empty();
  }

  /** Bellman and Ford's method. Returns no edges if there is no cycle, and null if cut short. */
  private @Nullable List<Edge> positiveCycle(
      BigInteger[] labels, BigFraction distance, BooleanSupplier goesOn) {
    @Nullable Edge[] parents = new Edge[labels.length];
    Worklist raised = new Worklist(labels.length);
    IntStream.range(0, labels.length).forEach(raised::add);
    while (goesOn.getAsBoolean()) {
      for (int visit = 0; visit < labels.length && !raised.isEmpty(); visit++) {
        for (Edge edge : outgoing.get(raised.remove())) {
          BigInteger label =
              labels[edge.tail].add(
                  edge.separation == null
                      ? edge.constant.multiply(distance.getDenominator())
                      : edge.separation.distances.multiply(distance.getNumerator()));
          if (label.compareTo(labels[edge.head]) > 0) {
            labels[edge.head] = label;
            parents[edge.head] = edge;
            raised.add(edge.head);
          }
        }
      }
      List<Edge> cycle = raised.isEmpty() ? List.of() : cycleAmong(parents);
      if (raised.isEmpty() || !cycle.isEmpty()) {
        return cycle;
      }
    }
    return null;
  }

  /** A cycle among the edges that last raised each label is positive. */
  private static List<Edge> cycleAmong(@Nullable Edge[] parents) {
    int[] walkOf = new int[parents.length];
    for (int walk = 1; walk <= parents.length; walk++) {
      List<Edge> path = new ArrayList<>();
      int node = walk - 1;
      for (Edge edge = parents[node]; edge != null && walkOf[node] == 0; edge = parents[node]) {
        walkOf[node] = walk;
        path.add(edge);
        node = edge.tail;
      }
      if (walkOf[node] == walk) {
        return path.subList(path.indexOf(parents[node]), path.size());
      }
    }
    return List.of();
  }

  /** Each position lies halfway between its label and the negative of its mirror's. */
  private List<BigFraction> coordinates(BigInteger[] labels, BigInteger scale) {
    boolean diagonal = metric == Metric.L1;
    BigInteger denominator = scale.shiftLeft(diagonal ? 2 : 1);
    List<BigFraction> coordinates = new ArrayList<>();
    for (int node = 0; node < labels.length; node += 4) {
      BigInteger u = labels[node].subtract(labels[node + 2]);
      BigInteger v = labels[node + 1].subtract(labels[node + 3]);
      coordinates.add(BigFraction.of(diagonal ? u.subtract(v) : u, denominator));
      coordinates.add(BigFraction.of(diagonal ? u.add(v) : v, denominator));
    }
    return coordinates;
  }

  /** Returns the least product of a vector with a place in a point's ranges. */
  private static BigInteger least(int point, int x, int y, BigInteger[] min, BigInteger[] max) {
    return (x > 0 ? min : max)
        [2 * point].multiply(BigInteger.valueOf(x))
        .add((y > 0 ? min : max)[2 * point + 1].multiply(BigInteger.valueOf(y)));
  }
}
