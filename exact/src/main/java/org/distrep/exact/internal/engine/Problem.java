package org.distrep.exact.internal.engine;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;

/**
 * Two or more of the user's rectangles, in the user's order.
 *
 * @param norm the norm in which distances are measured
 * @param rectangles the rectangles
 * @param indices where each stands in the user's instance, ascending
 * @param wantsProof whether each refutation must carry a {@link Proof}
 */
public record Problem(
    Norm norm, List<Rectangle> rectangles, List<Integer> indices, boolean wantsProof) {

  public static Problem of(Instance instance, Norm norm, boolean wantsProof) {
    List<Integer> all = IntStream.range(0, instance.size()).boxed().toList();
    return new Problem(norm, instance.rectangles(), all, wantsProof);
  }

  public int size() {
    return rectangles.size();
  }

  /** Returns the problem of the rectangles at the given ascending positions. */
  public Problem subset(List<Integer> positions) {
    return new Problem(
        norm,
        positions.stream().map(rectangles::get).toList(),
        positions.stream().map(indices::get).toList(),
        wantsProof);
  }

  /** Returns the placement that needs no search: lower left corners, which reach distance 0. */
  public LowerBound corners() {
    return new LowerBound(
        rectangles.stream().map(r -> new Vector(r.xmin(), r.ymin())).toList(), BigFraction.ZERO);
  }

  /** Returns the placement of points that lie in their rectangles, with their exact distance. */
  public LowerBound measure(List<Vector> points) {
    List<Point> exact = points.stream().map(point -> Point.of(point.x(), point.y())).toList();
    if (!IntStream.range(0, size()).allMatch(i -> rectangles.get(i).contains(exact.get(i)))) {
      throw new IllegalStateException("a search put a point outside its rectangle");
    }
    return new LowerBound(points, ClosestPair.of(exact, norm).orElseThrow().distance().measure());
  }

  /**
   * Refuses a problem that is too large for an engine.
   *
   * @throws InputException if there are more rectangles than the limit
   */
  public void requireAtMost(int limit, String engine) {
    if (size() > limit) {
      throw new InputException(
          "the " + engine + " engine takes up to " + limit + " rectangles, not " + size());
    }
  }

  /** Returns the least {@link #pairBound}, by trying every pair. */
  public Refutation tightestPairBound() {
    Refutation least = pairBound(0, 1);
    for (int j = 2; j < size(); j++) {
      for (int i = 0; i < j; i++) {
        Refutation bound = pairBound(i, j);
        least = bound.measure().compareTo(least.measure()) < 0 ? bound : least;
      }
    }
    return least;
  }

  /** Returns the bound that two rectangles set by their farthest corners. */
  public Refutation pairBound(int first, int second) {
    Rectangle a = rectangles.get(first);
    Rectangle b = rectangles.get(second);
    Vector farthest =
        new Vector(
            Rationals.max(a.xmax().subtract(b.xmin()), b.xmax().subtract(a.xmin())),
            Rationals.max(a.ymax().subtract(b.ymin()), b.ymax().subtract(a.ymin())));
    int i = indices.get(Math.min(first, second));
    int j = indices.get(Math.max(first, second));
    Proof proof = out -> out.write("pair 1 " + (i + 1) + " " + (j + 1) + "\n");
    return new Refutation(farthest.measure(norm), List.of(i, j), true, proof);
  }
}
