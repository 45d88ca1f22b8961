package org.distrep.exact.internal.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
 * Some of the user's rectangles, in the user's order. Two at least can conflict.
 *
 * @param indices where each stands in the user's instance, ascending
 * @param wantsProof whether each refutation must carry a {@link Proof}
 */
public record Problem(Norm norm, Instance instance, List<Integer> indices, boolean wantsProof) {
  public static Problem of(Instance instance, Norm norm, boolean wantsProof) {
    return new Problem(
        norm, instance, IntStream.range(0, instance.size()).boxed().toList(), wantsProof);
  }

  public int size() {
    return instance.size();
  }

  public List<Rectangle> rectangles() {
    return instance.rectangles();
  }

  /** Returns the problem of the rectangles at the given ascending positions. */
  public Problem subset(List<Integer> positions) {
    return new Problem(
        norm,
        instance.subset(positions),
        positions.stream().map(indices::get).toList(),
        wantsProof);
  }

  /** Tells whether two items must keep any distance, which two bare points need not. */
  public boolean canConflict(int first, int second) {
    return !instance.isBare(first) || !instance.isBare(second);
  }

  /** Tells whether two items have exactly the same size. */
  public boolean areAlike(int first, int second) {
    return !instance.hasSizes() || instance.sizes().get(first).equals(instance.sizes().get(second));
  }

  /** Returns the problem of the shapes' bounding boxes, whose upper bounds hold for this one. */
  public Problem boxes() {
    return new Problem(norm, instance.withShapes(List.of()), indices, wantsProof);
  }

  /** Tells whether a search ends within a gap, since it cannot count on meeting δ* exactly. */
  public boolean isEnclosed() {
    return norm.isSquared() || instance.hasShapes();
  }

  /** Returns the measure of two items whose points differ by a vector. */
  public BigFraction measure(int first, int second, Vector difference) {
    return difference.in(instance.pairSize(first, second)).measure(norm);
  }

  /** Returns the placement of points that lie in their rectangles, with their exact distance. */
  public LowerBound measure(List<Vector> points) {
    List<Point> exact = points.stream().map(Vector::toPoint).toList();
    if (!IntStream.range(0, size()).allMatch(i -> instance.admits(i, exact.get(i)))) {
      throw new IllegalStateException("a search put a point outside its rectangle");
    }
    return new LowerBound(
        points, ClosestPair.of(instance, exact, norm).orElseThrow().distance().measure());
  }

  /**
   * Returns the placement that needs no search: lower left corners, or first vertices, which reach
   * distance 0.
   */
  public LowerBound corners() {
    return new LowerBound(
        instance.hasShapes()
            ? instance.shapes().stream()
                .map(shape -> Vector.of(shape.paths().get(0).get(0)))
                .toList()
            : rectangles().stream().map(r -> new Vector(r.xmin(), r.ymin())).toList(),
        BigFraction.ZERO);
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

  /** Returns the {@link #pairBound} of the first pair that has one. */
  public Refutation firstPairBound() {
    return pairBound(
        0, IntStream.range(1, size()).filter(j -> canConflict(0, j)).findFirst().orElseThrow());
  }

  /** Returns the least {@link #pairBound}, by trying every pair. */
  public Refutation tightestPairBound() {
    Refutation least = firstPairBound();
    for (int j = 2; j < size(); j++) {
      for (int i = 0; i < j; i++) {
        Refutation bound = canConflict(i, j) ? pairBound(i, j) : least;
        least = bound.measure().compareTo(least.measure()) < 0 ? bound : least;
      }
    }
    return least;
  }

  /** Returns the bound that two rectangles set by their farthest corners. */
  public Refutation pairBound(int first, int second) {
    Rectangle a = instance.get(first);
    Rectangle b = instance.get(second);
    Vector farthest =
        new Vector(
            Rationals.max(a.xmax().subtract(b.xmin()), b.xmax().subtract(a.xmin())),
            Rationals.max(a.ymax().subtract(b.ymin()), b.ymax().subtract(a.ymin())));
    int i = indices.get(Math.min(first, second));
    int j = indices.get(Math.max(first, second));
    Proof proof = out -> out.write("pair 1 " + (i + 1) + " " + (j + 1) + "\n");
    return new Refutation(measure(first, second, farthest), List.of(i, j), true, proof);
  }

  /**
   * Finds two single points that coincide and can conflict, which is the only way for δ* of
   * rectangles to be 0.
   */
  public Optional<Refutation> coincidence() {
    Map<Rectangle, Integer> seen = new HashMap<>();
    for (int index = 0; index < size(); index++) {
      Rectangle rectangle = instance.get(index);
      Integer twin = rectangle.isPoint() ? seen.putIfAbsent(rectangle, index) : null;
      if (twin != null && canConflict(twin, index)) {
        return Optional.of(pairBound(twin, index));
      }
    }
    return Optional.empty();
  }
}
