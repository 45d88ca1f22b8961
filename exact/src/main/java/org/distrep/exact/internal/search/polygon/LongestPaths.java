package org.distrep.exact.internal.search.polygon;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.distrep.exact.internal.search.ints.Ints;
import org.distrep.exact.internal.search.proof.Inequality;

/**
 * Lower bounds on the position of each point along each normal of a {@link Polygon}, in whole
 * numbers. Node {@code 4i + s} is point {@code i} along normal {@code s}, and {@code node ^ 2} is
 * its negative.
 *
 * <p>Every constraint is an edge "head ≥ tail + weight": those of the cases, and in L1 those by
 * which a rectangle ties adjacent normals. So the bounds are longest paths, the constraints can be
 * met unless a cycle is positive or a node's range is empty, and then the midpoints of the ranges
 * meet them. No linear program is needed in either norm.
 */
final class LongestPaths {
  private static final int NONE = -1;

  /** The current bound of each node. */
  final long[] low;

  private final boolean coupled;
  private final long[] toNext;
  private final long[] toPrevious;
  private final IntConsumer onMove;

  // Edges, in a stack that also links those with the same tail.
  private final int[] firstEdge;
  private final Ints edgeTail = new Ints();
  private final Ints edgeHead = new Ints();
  private final Ints edgeTerm = new Ints();
  private final Ints nextEdge = new Ints();

  // Each bound that a node has had. The first entries are those of the rectangles.
  private final int[] latest;
  private int[] entryNode;
  private int[] entryTerm;
  private int[] entryCause;
  private int[] entryBefore;
  private long[] entryValue;
  private int entryCount;

  private final Ints marks = new Ints();
  private long[] lengths = {};

  /** Takes a listener for the nodes whose bounds change, in either direction. */
  LongestPaths(Polygon polygon, int points, IntConsumer onMove) {
    this.onMove = onMove;
    int nodes = 4 * points;
    coupled = polygon.isCoupled();
    low = new long[nodes];
    toNext = new long[nodes];
    toPrevious = new long[nodes];
    firstEdge = new int[nodes];
    latest = new int[nodes];
    entryNode = new int[4 * nodes];
    entryTerm = new int[4 * nodes];
    entryCause = new int[4 * nodes];
    entryBefore = new int[4 * nodes];
    entryValue = new long[4 * nodes];
  }

  /** Forgets all edges, and takes the rectangles and the lengths that the chords ask for. */
  void reset(Polygon polygon, WholeScale scale) {
    lengths = scale.lengths;
    Arrays.fill(firstEdge, NONE);
    truncateEdges(0);
    for (int node = 0; node < low.length; node++) {
      int k = node / 4 * 2;
      int x = polygon.metric().normalX(node);
      int y = polygon.metric().normalY(node);
      low[node] = least(x, y, scale, k);
      toNext[node] = least(-y - x, x - y, scale, k);
      toPrevious[node] = least(y - x, -x - y, scale, k);
      latest[node] = node;
      entryValue[node] = low[node];
      entryBefore[node] = NONE;
    }
    entryCount = low.length;
  }

  private static long least(int x, int y, WholeScale scale, int k) {
    return x * (x > 0 ? scale.min : scale.max)[k] + y * (y > 0 ? scale.min : scale.max)[k + 1];
  }

  long weightOf(int term) {
    return Inequality.isChord(term)
        ? length(Inequality.caseOf(term) >> 2, Inequality.caseOf(term))
        : 0;
  }

  /** Returns how far a pair must be apart across a side. */
  long length(int pair, int side) {
    return lengths[2 * pair + (side & 1)];
  }

  int entryOf(int node) {
    return latest[node];
  }

  /** Returns the room that an edge would leave. It cannot be added if this is negative. */
  long room(int tail, int head, int term) {
    return -(low[tail] + weightOf(term) + low[head ^ 2]);
  }

  /** Adds an edge and its mirror image. On failure, lists the terms that contradict each other. */
  boolean add(int tail, int head, int term, Ints contradiction) {
    return addEdge(tail, head, term, contradiction)
        && addEdge(head ^ 2, tail ^ 2, term, contradiction);
  }

  private boolean addEdge(int tail, int head, int term, Ints contradiction) {
    edgeTail.add(tail);
    edgeHead.add(head);
    edgeTerm.add(term);
    nextEdge.add(firstEdge[tail]);
    firstEdge[tail] = edgeTail.size() - 1;
    int start = entryCount;
    relax(latest[tail], head, weightOf(term), term);
    for (int entry = start; entry < entryCount; entry++) {
      int node = entryNode[entry];
      if (node == tail) {
        trace(entry, start, contradiction);
        return false;
      }
      long excess = entryValue[entry] + low[node ^ 2];
      if (excess > 0) {
        explain(entry, latest[node ^ 2], excess, contradiction);
        return false;
      }
      if (latest[node] == entry) {
        spread(entry, node);
      }
    }
    return true;
  }

  private void spread(int entry, int node) {
    for (int edge = firstEdge[node]; edge != NONE; edge = nextEdge.get(edge)) {
      int term = edgeTerm.get(edge);
      relax(entry, edgeHead.get(edge), weightOf(term), term);
    }
    if (coupled) {
      relax(entry, (node & ~3) | ((node + 1) & 3), toNext[node], NONE);
      relax(entry, (node & ~3) | ((node + 3) & 3), toPrevious[node], NONE);
    }
  }

  private void relax(int cause, int node, long weight, int term) {
    long value = entryValue[cause] + weight;
    if (value <= low[node]) {
      return;
    }
    if (entryCount == entryNode.length) {
      growEntries();
    }
    entryNode[entryCount] = node;
    entryTerm[entryCount] = term;
    entryCause[entryCount] = cause;
    entryBefore[entryCount] = latest[node];
    entryValue[entryCount] = value;
    latest[node] = entryCount++;
    low[node] = value;
    onMove.accept(node);
  }

  private void growEntries() {
    entryNode = Arrays.copyOf(entryNode, 2 * entryCount);
    entryTerm = Arrays.copyOf(entryTerm, 2 * entryCount);
    entryCause = Arrays.copyOf(entryCause, 2 * entryCount);
    entryBefore = Arrays.copyOf(entryBefore, 2 * entryCount);
    entryValue = Arrays.copyOf(entryValue, 2 * entryCount);
  }

  /** Lists the terms behind two bounds whose sum is greater than the given term allows. */
  void explainTerm(int first, int second, int term, Ints terms) {
    terms.add(term);
    explain(first, second, entryValue[first] + weightOf(term) + entryValue[second], terms);
  }

  /** Earlier bounds rest on less, so the earliest are taken that still leave an excess. */
  private void explain(int first, int second, long excess, Ints terms) {
    int weakFirst = earliest(first, excess);
    long rest = excess - (entryValue[first] - entryValue[weakFirst]);
    trace(weakFirst, low.length, terms);
    trace(earliest(second, rest), low.length, terms);
  }

  private int earliest(int entry, long excess) {
    int found = entry;
    while (entryBefore[found] != NONE
        && entryValue[entry] - entryValue[entryBefore[found]] < excess) {
      found = entryBefore[found];
    }
    return found;
  }

  private void trace(int last, int first, Ints terms) {
    for (int entry = last; entry >= first; entry = entryCause[entry]) {
      if (entryTerm[entry] != NONE) {
        terms.add(entryTerm[entry]);
      }
    }
  }

  void openLevel() {
    marks.add(entryCount);
    marks.add(edgeTail.size());
  }

  void backtrack(int level) {
    while (entryCount > marks.get(2 * level)) {
      int node = entryNode[--entryCount];
      latest[node] = entryBefore[entryCount];
      low[node] = entryValue[latest[node]];
      onMove.accept(node);
    }
    int edges = marks.get(2 * level + 1);
    for (int edge = edgeTail.size() - 1; edge >= edges; edge--) {
      firstEdge[edgeTail.get(edge)] = nextEdge.get(edge);
      onMove.accept(edgeTail.get(edge));
    }
    truncateEdges(edges);
    marks.truncate(2 * level);
  }

  private void truncateEdges(int count) {
    edgeTail.truncate(count);
    edgeHead.truncate(count);
    edgeTerm.truncate(count);
    nextEdge.truncate(count);
  }
}
