package org.distrep.approx.internal.collection;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.LongSummaryStatistics;

/**
 * The edges of all rectangles along one axis, as longs, however great they really are.
 *
 * <p>Where two consecutive edges are very far apart, the middle of the gap is cut out. A rectangle
 * that spans such a gap has more room than it can use, before and after, so no answer changes.
 */
public final class CompressedAxis {
  private final long[] edges;
  // Each stretch between cuts: where it starts here, and how much was cut out before it.
  private final long[] stretchStarts;
  private final BigInteger[] cutBefore;

  private CompressedAxis(long[] edges, long[] stretchStarts, BigInteger[] cutBefore) {
    this.edges = edges;
    this.stretchStarts = stretchStarts;
    this.cutBefore = cutBefore;
  }

  /** Takes the edges as they are: the low and the high one of each rectangle in turn. */
  public static CompressedAxis whole(long[] edges) {
    return new CompressedAxis(
        edges, new long[] {Long.MIN_VALUE}, new BigInteger[] {BigInteger.ZERO});
  }

  /**
   * Takes edges that are not negative, with their order, and shortens each gap to little more than
   * {@code room}, by a multiple of {@code period}. The origin counts as an edge and stays where it
   * is.
   */
  public static CompressedAxis shortened(
      BigInteger[] edges, int[] ascending, long room, int period) {
    long[] moved = new long[edges.length];
    long[] starts = new long[edges.length + 1];
    BigInteger[] cuts = new BigInteger[edges.length + 1];
    starts[0] = Long.MIN_VALUE;
    cuts[0] = BigInteger.ZERO;
    int last = 0;
    long reached = 0;
    for (int edge : ascending) {
      BigInteger excess = edges[edge].subtract(cuts[last]).subtract(big(reached + room));
      if (excess.compareTo(big(period)) >= 0) {
        cuts[last + 1] = cuts[last].add(excess).subtract(excess.mod(big(period)));
        starts[++last] = reached + room / 2;
      }
      reached = edges[edge].subtract(cuts[last]).longValueExact();
      moved[edge] = reached;
    }
    return new CompressedAxis(
        moved, Arrays.copyOf(starts, last + 1), Arrays.copyOf(cuts, last + 1));
  }

  public long low(int rectangle) {
    return edges[2 * rectangle];
  }

  public long high(int rectangle) {
    return edges[2 * rectangle + 1];
  }

  public double span() {
    LongSummaryStatistics all = Arrays.stream(edges).summaryStatistics();
    return (double) (all.getMax() - all.getMin());
  }

  public boolean hasSameEdges(CompressedAxis other) {
    return Arrays.equals(edges, other.edges);
  }

  /** Returns where a place on this axis was before the cuts. */
  public BigInteger restore(long place) {
    int found = Arrays.binarySearch(stretchStarts, place);
    return cutBefore[found >= 0 ? found : -found - 2].add(big(place));
  }

  /** Undoes {@link #restore}. A place that was cut out goes to where the cut is. */
  public long shorten(BigInteger place) {
    int stretch = 0;
    for (int step = Integer.highestOneBit(cutBefore.length); step > 0; step /= 2) {
      int next = stretch + step;
      if (next < cutBefore.length && restore(stretchStarts[next]).compareTo(place) <= 0) {
        stretch = next;
      }
    }
    long end = stretch + 1 < cutBefore.length ? stretchStarts[stretch + 1] : Long.MAX_VALUE;
    return place.subtract(cutBefore[stretch]).min(big(end)).longValue();
  }

  private static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }
}
