package org.distrep.approx.internal.grid;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.distrep.approx.internal.collection.IndexSort;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.EvenFrame.Box;

/**
 * The rectangles in the paper's even integers, with what every call of Placement can share.
 *
 * <p>They are renumbered by upper right corner. Giving each in turn its first free shape is then
 * optimal for intervals on a line, and neighbours in the plane are near in memory.
 */
public final class EvenRectangles {
  private static final int KEPT_BITS = 100;

  private final List<Box> boxes;
  private final BigInteger extent;
  private final int droppedBits;
  private final double[][] rounded;
  private final int[] originals;
  private final Map<Coordinate, int[]> edgeOrders = new ConcurrentHashMap<>();

  public EvenRectangles(EvenFrame frame) {
    extent = frame.extent();
    droppedBits = Math.max(0, extent.bitLength() - KEPT_BITS);
    List<Box> given = frame.boxes();
    originals =
        IndexSort.ascending(given.size(), i -> round(given.get(i).xmax().add(given.get(i).ymax())));
    boxes = IntStream.of(originals).mapToObj(given::get).toList();
    rounded = new double[Coordinate.values().length][boxes.size()];
    Coordinate[] coordinates = Coordinate.values();
    // Rectangle by rectangle, since their numbers lie scattered in memory.
    for (int r = 0; r < boxes.size(); r++) {
      for (Coordinate coordinate : coordinates) {
        column(coordinate)[r] = round(coordinate.of(boxes.get(r)));
      }
    }
  }

  public int size() {
    return boxes.size();
  }

  /** Returns the paper's D. */
  public BigInteger extent() {
    return extent;
  }

  public List<Box> all() {
    return boxes;
  }

  BigInteger exact(Coordinate coordinate, int rectangle) {
    return coordinate.of(boxes.get(rectangle));
  }

  /**
   * Returns an edge, numbered as {@link CompressedAxis} does: the low and the high one of each in
   * turn.
   */
  BigInteger edge(Coordinate low, Coordinate high, int number) {
    return exact(number % 2 == 0 ? low : high, number / 2);
  }

  /** Returns the numbers of the edges on one axis, by ascending coordinate. */
  int[] edgeOrder(Coordinate low, Coordinate high) {
    return edgeOrders.computeIfAbsent(
        low,
        unused ->
            IndexSort.ascending(
                IntStream.range(0, 2 * size())
                    .mapToObj(number -> edge(low, high, number))
                    .toArray(BigInteger[]::new)));
  }

  /** Returns the coordinate as {@link #round} gives it. */
  double rounded(Coordinate coordinate, int rectangle) {
    return column(coordinate)[rectangle];
  }

  /** Returns value / 2^droppedBits, which keeps numbers of any size within the range of doubles. */
  public double round(BigInteger value) {
    return value.shiftRight(droppedBits).doubleValue();
  }

  int droppedBits() {
    return droppedBits;
  }

  /** Returns the indices in the instance of some rectangles, ascending. */
  public List<Integer> originals(IntStream rectangles) {
    return rectangles.map(r -> originals[r]).sorted().boxed().toList();
  }

  /** Lists a value for each rectangle, in the order of the instance. */
  public <T> List<T> inOriginalOrder(IntFunction<T> value) {
    int[] renumbered = new int[size()];
    for (int r = 0; r < renumbered.length; r++) {
      renumbered[originals[r]] = r;
    }
    return IntStream.of(renumbered).mapToObj(value).toList();
  }

  @SuppressWarnings("EnumOrdinal") // An EnumMap would add a cast to the innermost loop.
  private double[] column(Coordinate coordinate) {
    return rounded[coordinate.ordinal()];
  }
}
