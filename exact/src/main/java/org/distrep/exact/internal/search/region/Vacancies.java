package org.distrep.exact.internal.search.region;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.distrep.exact.internal.engine.Share;

/**
 * Goes through the ways to leave some tiles vacant, and passes over each that fills a forbidden
 * pattern. Patterns may be added as it goes, each with its images. So it takes only one of each
 * kind of vacancies in the middle of the grid. Then it branches on which tile of a pattern is
 * vacant.
 */
final class Vacancies {
  /**
   * Kinds that follow each other share many patterns, so a job gets runs of them, and so many runs.
   */
  private static final int RUNS_PER_JOB = 32;

  private final long all;
  private final long middle;
  private final int vacancies;
  private final PrimitiveIterator.OfLong middles;
  private final Node root = new Node(0, 0);
  private final Deque<Node> path = new ArrayDeque<>();
  private long work;

  /**
   * The ways in which some tiles are vacant and some full, with the patterns that avoid the vacant
   * ones.
   */
  private static final class Node {
    final long vacant;
    long full;
    long[] patterns = new long[16];
    int count;

    Node(long vacant, long full) {
      this.vacant = vacant;
      this.full = full;
    }

    void offer(long[] offered, int length) {
      patterns =
          count + length <= patterns.length
              ? patterns
              : Arrays.copyOf(patterns, count + Math.max(count, length));
      for (int k = 0; k < length; k++) {
        patterns[count] = offered[k];
        count += (offered[k] & vacant) == 0 ? 1 : 0;
      }
    }

    /**
     * Returns a tile that may be the next to be vacant, or 0 if so many more cannot break every
     * pattern.
     */
    long nextTile(long open, int toVacate) {
      long least = open;
      for (int k = 0; k < count && least != 0; k++) {
        long rest = patterns[k] & open;
        least =
            toVacate == 1
                ? least & rest
                : Long.bitCount(rest) < Long.bitCount(least) ? rest : least;
      }
      return toVacate == 0 ? 0 : Long.lowestOneBit(least);
    }
  }

  /**
   * Takes a share of the kinds of middle. The fullest come first, since they give the smallest
   * patterns.
   */
  Vacancies(TileGrid grid, int points, Share share) {
    all = (1L << grid.count()) - 1;
    middle = grid.middle();
    vacancies = grid.count() - points;
    List<Long> kinds =
        LongStream.iterate(0, vacant -> (vacant - middle) & middle)
            .limit(1L << Long.bitCount(middle))
            .filter(vacant -> Long.bitCount(vacant) <= vacancies && grid.isLeastOfItsKind(vacant))
            .boxed()
            .sorted(Comparator.comparingInt(Long::bitCount))
            .toList();
    int run = 1 + kinds.size() / (RUNS_PER_JOB * share.count());
    middles =
        IntStream.range(0, kinds.size())
            .filter(k -> share.owns(k / run))
            .mapToLong(kinds::get)
            .iterator();
  }

  void forbid(long[] patterns) {
    root.offer(patterns, patterns.length);
    path.forEach(node -> node.offer(patterns, patterns.length));
  }

  boolean areExhausted() {
    return path.isEmpty() && !middles.hasNext();
  }

  int forbiddenCount() {
    return root.count;
  }

  /** Returns the patterns looked at since the last call. */
  long takeWork() {
    long taken = work;
    work = 0;
    return taken;
  }

  /**
   * Takes one step. If no forbidden pattern lies in the tiles that may be full, it returns those
   * and stays where it is. They are at least as many as the points. Otherwise it returns 0.
   */
  long advance() {
    if (path.isEmpty()) {
      long vacant = middles.nextLong();
      descend(root, new Node(vacant, middle & ~vacant));
      return 0;
    }
    Node node = path.element();
    long open = all & ~node.vacant & ~node.full;
    int toVacate = vacancies - Long.bitCount(node.vacant);
    if (Long.bitCount(open) >= toVacate && node.count == 0) {
      return all & ~node.vacant;
    }
    long tile = Long.bitCount(open) < toVacate ? 0 : node.nextTile(open, toVacate);
    work += node.count;
    if (tile == 0) {
      path.pop();
    } else {
      descend(node, new Node(node.vacant | tile, node.full));
      node.full |= tile;
    }
    return 0;
  }

  private void descend(Node parent, Node child) {
    child.offer(parent.patterns, parent.count);
    work += parent.count;
    path.push(child);
  }
}
