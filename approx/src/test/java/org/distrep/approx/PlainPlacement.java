package org.distrep.approx;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.PlainGrid.Shape;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rectangle;

/**
 * The paper's steps as they are written, for an instance in even integers: all pairs, listed edges
 * and big numbers. It shares no code with the solver, which is held to it.
 */
public final class PlainPlacement {
  private final Instance instance;
  private final Distance delta;
  private final boolean justAbove;
  private final PlainGrid grid;
  private final List<Boolean> big;
  private final Set<Shape> owned = new HashSet<>();
  private final Class<? extends Outcome> outcome;

  public PlainPlacement(Instance instance, Distance delta) {
    this(instance, delta, false);
  }

  private PlainPlacement(Instance instance, Distance delta, boolean justAbove) {
    this.instance = instance;
    this.delta = delta;
    this.justAbove = justAbove;
    grid = new PlainGrid(delta, justAbove ? 1 : 0);
    PlainGrid below = new PlainGrid(delta, justAbove ? 1 : -1);
    // Step 1.
    big = instance.rectangles().stream().map(r -> grid.meets(r) && below.meets(r)).toList();
    outcome = decide();
  }

  /** Returns a probe for the searches, which starts every call from nothing. */
  static RecordingProbe probe(Instance instance, Norm norm) {
    return new RecordingProbe(
        measure -> new PlainPlacement(instance, new Distance(norm, measure)).succeeded(),
        measure -> !new PlainPlacement(instance, new Distance(norm, measure), true).succeeded());
  }

  private Class<? extends Outcome> decide() {
    // Steps 2 and 3.
    List<Integer> small = indices(false);
    for (int r : small) {
      if (small.stream().anyMatch(s -> r < s && centresAreClose(r, s))) {
        return Outcome.SmallPair.class;
      }
    }
    // Step 4.
    small.forEach(r -> owned.addAll(grid.ownedBy(instance.get(r).centre())));
    // Steps 5 and 6.
    List<List<Shape>> edges =
        indices(true).stream().map(r -> openShapes(r).limit(instance.size()).toList()).toList();
    // Steps 7 and 8. Steps 9 and 10 only choose points, which the tests measure instead.
    Map<Shape, List<Shape>> matching = new HashMap<>();
    boolean covered = edges.stream().allMatch(shapes -> augment(shapes, matching, new HashSet<>()));
    return covered ? Outcome.Placed.class : Outcome.NoMatching.class;
  }

  Class<? extends Outcome> outcome() {
    return outcome;
  }

  public boolean succeeded() {
    return outcome == Outcome.Placed.class;
  }

  List<Boolean> big() {
    return big;
  }

  boolean critical() {
    return succeeded() && !new PlainPlacement(instance, delta, true).succeeded();
  }

  public Stream<Shape> openShapes(int r) {
    return grid.touching(instance.get(r)).filter(shape -> !owned.contains(shape));
  }

  public boolean centresAreClose(int r, int s) {
    Rectangle a = instance.get(r);
    Rectangle b = instance.get(s);
    BigFraction dx = a.xmin().add(a.xmax()).subtract(b.xmin()).subtract(b.xmax()).divide(2);
    BigFraction dy = a.ymin().add(a.ymax()).subtract(b.ymin()).subtract(b.ymax()).divide(2);
    int order = delta.norm().length(dx, dy).compareTo(delta);
    return order < 0 || (order == 0 && justAbove);
  }

  private List<Integer> indices(boolean wantBig) {
    return IntStream.range(0, big.size()).filter(r -> big.get(r) == wantBig).boxed().toList();
  }

  /** Kuhn's method, looking for a free shape first. A rectangle is known by its list of shapes. */
  private static boolean augment(
      List<Shape> rectangle, Map<Shape, List<Shape>> matching, Set<Shape> seen) {
    for (Shape shape : rectangle) {
      if (matching.putIfAbsent(shape, rectangle) == null) {
        return true;
      }
    }
    for (Shape shape : rectangle) {
      if (seen.add(shape) && augment(matching.get(shape), matching, seen)) {
        matching.put(shape, rectangle);
        return true;
      }
    }
    return false;
  }
}
