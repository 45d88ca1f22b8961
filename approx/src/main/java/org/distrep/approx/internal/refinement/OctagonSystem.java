package org.distrep.approx.internal.refinement;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.collection.Worklist;
import org.distrep.corpus.Rationals;
import org.jspecify.annotations.Nullable;

/**
 * Constraints ±a ± b ≤ c − k·d on real variables, where k is 0 or 1 and c is whole.
 *
 * <p>Each variable and its negation are nodes of a graph, and each constraint is two edges. The
 * system has a solution for d unless a cycle is negative, and shortest paths then give one.
 */
final class OctagonSystem {
  private record Edge(int from, int to, BigInteger bound, boolean needsDistance) {}

  private final BigInteger[] start;
  private final List<List<Edge>> outgoing;

  /** Takes values near which a solution is wanted. */
  OctagonSystem(BigInteger[] start) {
    this.start = start.clone();
    outgoing = Stream.<List<Edge>>generate(ArrayList::new).limit(2L * start.length).toList();
  }

  /** Returns the term that stands for a variable. */
  static int term(int variable) {
    return 2 * variable;
  }

  static int negation(int term) {
    return term ^ 1;
  }

  /** Requires that two terms sum to at most a bound, less d if it needs the distance. */
  void require(int first, int second, BigInteger bound, boolean needsDistance) {
    outgoing.get(negation(second)).add(new Edge(negation(second), first, bound, needsDistance));
    if (first != second) {
      outgoing.get(negation(first)).add(new Edge(negation(first), second, bound, needsDistance));
    }
  }

  /**
   * Solves for the greatest d in a range, if there is one. Each negative cycle lowers d to where
   * that cycle is tight, which is Dinkelbach's method.
   */
  Optional<List<BigFraction>> solve(BigFraction least, BigFraction most) {
    for (BigFraction distance = Rationals.normalize(most); distance.compareTo(least) >= 0; ) {
      BigInteger scale = distance.getDenominator();
      BigInteger[] labels = new BigInteger[outgoing.size()];
      Arrays.setAll(
          labels, node -> start[node / 2].multiply(node % 2 == 0 ? scale : scale.negate()));
      List<Edge> cycle = relax(labels, distance);
      if (cycle.isEmpty()) {
        return Optional.of(
            IntStream.range(0, start.length)
                .mapToObj(
                    i ->
                        BigFraction.of(
                            labels[2 * i].subtract(labels[2 * i + 1]), scale.shiftLeft(1)))
                .toList());
      }
      long gaps = cycle.stream().filter(Edge::needsDistance).count();
      if (gaps == 0) {
        break;
      }
      BigInteger room = cycle.stream().map(Edge::bound).reduce(BigInteger.ZERO, BigInteger::add);
      distance = BigFraction.of(room, BigInteger.valueOf(gaps));
    }
    return Optional.empty();
  }

  /** Runs Bellman and Ford's method, and returns a negative cycle or no edges. */
  private List<Edge> relax(BigInteger[] labels, BigFraction distance) {
    @Nullable Edge[] parents = new Edge[labels.length];
    Worklist lowered = new Worklist(labels.length);
    IntStream.range(0, labels.length).forEach(lowered::add);
    for (long visits = 1; !lowered.isEmpty(); visits++) {
      for (Edge edge : outgoing.get(lowered.remove())) {
        BigInteger label = labels[edge.from].add(edge.bound.multiply(distance.getDenominator()));
        label = edge.needsDistance ? label.subtract(distance.getNumerator()) : label;
        if (label.compareTo(labels[edge.to]) < 0) {
          labels[edge.to] = label;
          parents[edge.to] = edge;
          lowered.add(edge.to);
        }
      }
      List<Edge> cycle = visits % labels.length == 0 ? cycleAmong(parents) : List.of();
      if (!cycle.isEmpty()) {
        return cycle;
      }
    }
    return List.of();
  }

  /** A cycle among the edges that last lowered each label is negative. */
  private static List<Edge> cycleAmong(@Nullable Edge[] parents) {
    int[] walkOf = new int[parents.length];
    for (int walk = 1; walk <= parents.length; walk++) {
      List<Edge> path = new ArrayList<>();
      int node = walk - 1;
      for (Edge edge = parents[node]; edge != null && walkOf[node] == 0; edge = parents[node]) {
        walkOf[node] = walk;
        path.add(edge);
        node = edge.from;
      }
      if (walkOf[node] == walk) {
        return path.subList(path.indexOf(parents[node]), path.size());
      }
    }
    return List.of();
  }
}
