package org.distrep.exact.internal.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.LowerBound;
import org.distrep.exact.internal.engine.Problem;
import org.distrep.exact.internal.engine.Refutation;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.engine.Vector;
import org.distrep.exact.internal.search.ExhaustiveSearch;
import org.jspecify.annotations.Nullable;

/**
 * Decides a threshold on a large problem. Most rectangles are placed by {@link GreedyPlacement}.
 * Those that find no spot join the ones in their way in a cluster, which is searched alone. A
 * refuted cluster refutes the whole; the points of the others are pinned, and the rest scattered
 * around them again.
 */
final class Clusters {
  private static final int LEAST_FAILURES_PER_ROUND = 16;

  /** From this round on clusters take in their surroundings, so that a long chain is soon whole. */
  private static final int GROWING_ROUND = 3;

  private final Problem problem;
  private final Threshold threshold;
  private final GreedyPlacement scatter;

  /** The members of each rectangle's cluster, which share the list. */
  private final Map<Integer, List<Integer>> clusterOf = new HashMap<>();

  Clusters(Problem problem, Threshold threshold) {
    this.problem = problem;
    this.threshold = threshold;
    scatter = new GreedyPlacement(problem, threshold);
  }

  /** Pins some rectangles to points that meet the threshold among themselves. */
  void startFrom(List<Integer> members, List<Vector> points) {
    for (int k = 0; k < members.size(); k++) {
      join(members.get(0), members.get(k));
      scatter.pin(members.get(k), points.get(k));
    }
  }

  Finding decide(Budget budget) {
    for (int round = 1; ; round++) {
      List<GreedyPlacement.Clash> clashes =
          scatter.place(Math.max(LEAST_FAILURES_PER_ROUND, clusterOf.size()), budget);
      if (clashes == null) {
        return Finding.OPEN;
      } else if (clashes.isEmpty()) {
        return scatter.placement(budget);
      }
      clashes.forEach(clash -> join(clash.rectangle(), clash.obstacle()));
      if (round >= GROWING_ROUND) {
        clustersIn(clashes).forEach(this::grow);
      }
      Finding failure = solve(clustersIn(clashes), budget);
      if (failure != null) {
        return failure;
      }
    }
  }

  /** Returns the clusters that hold the clashes, each sorted, the smallest first. */
  private List<List<Integer>> clustersIn(List<GreedyPlacement.Clash> clashes) {
    Map<Integer, List<Integer>> byFirstMember = new TreeMap<>();
    for (GreedyPlacement.Clash clash : clashes) {
      List<Integer> cluster = cluster(clash.rectangle());
      byFirstMember.put(cluster.get(0), cluster);
    }
    return byFirstMember.values().stream()
        .map(cluster -> cluster.stream().sorted().toList())
        .sorted(Comparator.comparingInt(List::size))
        .toList();
  }

  /** Pins each cluster to points of its own. Returns null if all have some, else the failure. */
  private @Nullable Finding solve(List<List<Integer>> clusters, Budget budget) {
    Finding failure = null;
    for (List<Integer> members : clusters) {
      Finding finding =
          budget.isSpent()
              ? Finding.OPEN
              : new ExhaustiveSearch(problem.subset(members)).decide(threshold, budget);
      if (finding instanceof LowerBound placement) {
        startFrom(members, placement.points());
      } else if (finding instanceof Refutation) {
        return finding;
      } else {
        failure = finding;
      }
    }
    return failure;
  }

  /** Takes in neighbours, nearest first, until the cluster has doubled or has none. */
  private void grow(List<Integer> members) {
    int seed = members.get(0);
    Deque<Integer> frontier = new ArrayDeque<>(members);
    while (!frontier.isEmpty() && cluster(seed).size() < 2 * members.size()) {
      for (int neighbour : scatter.neighbours(frontier.remove())) {
        if (join(seed, neighbour)) {
          frontier.add(neighbour);
        }
      }
    }
  }

  /** Merges the clusters of two rectangles, and tells whether they were apart. */
  private boolean join(int a, int b) {
    List<Integer> first = cluster(a);
    List<Integer> second = cluster(b);
    if (first.get(0).equals(second.get(0))) {
      return false;
    }
    List<Integer> larger = first.size() >= second.size() ? first : second;
    for (int member : first.size() >= second.size() ? second : first) {
      larger.add(member);
      clusterOf.put(member, larger);
    }
    return true;
  }

  private List<Integer> cluster(int rectangle) {
    return clusterOf.computeIfAbsent(rectangle, alone -> new ArrayList<>(List.of(alone)));
  }
}
