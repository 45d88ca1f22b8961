package org.distrep.approx;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.bound.OptimumBound;
import org.distrep.approx.internal.grid.EvenRectangles;
import org.distrep.approx.internal.grid.NormRules;
import org.distrep.approx.internal.refinement.MeasuredPoints;
import org.distrep.approx.internal.refinement.OrderedLine;
import org.distrep.approx.internal.refinement.PointRefinement;
import org.distrep.approx.internal.scaled.WorkBudget;
import org.distrep.approx.internal.search.DeltaSearch;
import org.distrep.approx.internal.search.FallbackGrid;
import org.distrep.approx.internal.search.WarmStartProbe;
import org.distrep.approx.internal.shape.InnerPoints;
import org.distrep.approx.internal.shape.Seating;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;
import org.jspecify.annotations.Nullable;

/**
 * A point in each rectangle, found by the paper's search, with proved bounds:
 *
 * <pre>delta ≤ distance ≤ δ* ≤ upperBound ≤ f·delta</pre>
 *
 * <p>The factor f is 5 in L1, √34 in L2 and 6 in L∞. With sizes, the paper's search takes every
 * item to be as large as the greatest, and f is multiplied by their {@link Instance#sizeRatio}. If
 * an item is bare, there is no factor.
 *
 * <p>With shapes, the search runs on their bounding boxes. Its upper bound holds for the shapes
 * too, but there is neither a δ nor a factor. A shape's centre is that of {@link Movement#centres}.
 */
public final class Approximation {
  /** How the search ended, which is why δ* ≤ f·δ. */
  public enum Ending {
    /** Placement succeeds at δ and fails just above it. */
    CRITICAL,
    /**
     * In L∞, 6δ is a candidate (t − b)/k, and Placement succeeds at δ and fails at a sixth of the
     * next. Beyond 200 rectangles, L∞ is searched as the other norms are.
     */
    BRACKETED,
    /** Placement succeeds at the top of the range that is searched. */
    TOP,
    /** Placement fails at 1/n in the even frame, and the points lie on the grid of that pitch. */
    FALLBACK,
    /**
     * Two rectangles are the same single point, and not both items are bare, so δ = δ* = 0. Or some
     * shapes have fewer points than they number.
     */
    COINCIDENT,
    /** There are fewer than two rectangles, or only bare items, and so no distance. */
    TRIVIAL
  }

  /** With shapes, {@code delta} is only a guess at the magnitude of δ*. */
  private record Bounds(Distance delta, Distance distance, Distance upper) {}

  /**
   * The search resolves a ten-millionth of its scale, so one that ends this far below is repeated.
   */
  private static final BigFraction TOO_COARSE = BigFraction.of(1, 100);

  private final Instance instance;
  private final Ending ending;
  private final List<Point> points;
  private final @Nullable Bounds bounds;

  private Approximation(
      Instance instance, Ending ending, List<Point> points, @Nullable Bounds bounds) {
    this.instance = instance;
    this.ending = ending;
    this.points = points;
    this.bounds = bounds;
  }

  /**
   * Runs the paper's search, without polish.
   *
   * @throws InputException if the instance passes the limits of {@link EvenFrame#of}, or its sizes
   *     {@linkplain Instance#requireMeasurable cannot be measured}
   */
  public static Approximation of(Instance instance, Norm norm) {
    instance.requireMeasurable(norm);
    if (!instance.hasPair()) {
      return new Approximation(instance, Ending.TRIVIAL, InnerPoints.of(instance), null);
    }
    if (instance.hasShapes()) {
      return inShapes(instance, of(instance.withShapes(List.of()), norm));
    }
    int[] twins = firstTwins(instance);
    if (IntStream.range(0, twins.length)
        .anyMatch(r -> twins[r] != r && !(instance.isBare(r) && instance.isBare(twins[r])))) {
      Distance zero = Distance.zero(norm);
      return new Approximation(
          instance, Ending.COINCIDENT, InnerPoints.of(instance), new Bounds(zero, zero, zero));
    }
    return instance.hasSizes()
        ? searchAtGreatestSize(instance, twins, norm)
        : search(instance, NormRules.of(norm));
  }

  /** Puts each point on its shape's centre, or if that is taken where its box has it. */
  private static Approximation inShapes(Instance instance, Approximation boxes) {
    Bounds known = Objects.requireNonNull(boxes.bounds);
    Norm norm = known.upper.norm();
    BigDecimal length = known.distance.decimal();
    BigFraction pitch = BigFraction.of(10).pow(length.precision() - length.scale() - 4);
    UnaryOperator<BigFraction> rounding =
        value -> pitch.multiply(Rationals.floor(value.divide(pitch)));
    int bits = pitch.getDenominator().bitLength();
    List<Point> decimals =
        boxes.points.stream()
            .map(
                p ->
                    Point.of(
                        rounding.apply(p.x().roundDown(bits)),
                        rounding.apply(p.y().roundDown(bits))))
            .toList();
    Seating seating = new Seating(instance, List.of(InnerPoints.of(instance), decimals));
    boolean crowded = !seating.crowd().isEmpty();
    return new Approximation(
        instance,
        crowded ? Ending.COINCIDENT : boxes.ending,
        seating.points(),
        new Bounds(
            known.distance,
            MeasuredPoints.of(instance, seating.points(), norm).distance(),
            crowded ? Distance.zero(norm) : known.upper));
  }

  /** Bare items that are fixed on one place stand as one, or the paper's δ would be 0. */
  private static Approximation searchAtGreatestSize(Instance instance, int[] twins, Norm norm) {
    Size greatest = instance.greatestSize();
    List<Integer> distinct =
        IntStream.range(0, twins.length).filter(r -> twins[r] == r).boxed().toList();
    Approximation equal =
        search(
            greatest.measure(instance.subset(distinct).withSizes(List.of())), NormRules.of(norm));
    List<Point> points =
        greatest.restore(
            IntStream.of(twins)
                .mapToObj(r -> equal.points.get(Collections.binarySearch(distinct, r)))
                .toList());
    ClosestPair closest = ClosestPair.of(instance, points, norm).orElseThrow();
    Distance reached = equal.distance().orElseThrow();
    if (!closest.reaches(reached)) {
      throw new IllegalStateException("smaller items are less than " + reached + " apart");
    }
    Distance upper =
        Stream.concat(
                Stream.of(OptimumBound.ofItems(instance, closest)),
                instance.sizeRatio().map(equal.upperBound().orElseThrow()::times).stream())
            .min(Comparator.naturalOrder())
            .orElseThrow();
    return new Approximation(
        instance,
        equal.ending,
        points,
        new Bounds(
            equal.delta().orElseThrow(),
            Collections.max(List.of(reached, closest.distance())),
            upper));
  }

  private static Approximation search(Instance instance, NormRules rules) {
    EvenFrame frame = EvenFrame.of(instance);
    EvenRectangles boxes = new EvenRectangles(frame);
    WarmStartProbe probe = new WarmStartProbe(boxes, rules);
    Ending ending = Ending.valueOf(DeltaSearch.run(boxes, rules, probe).name());
    boolean fellBack = ending == Ending.FALLBACK;
    Distance delta =
        frame.toUser(
            fellBack
                ? Distance.ofLength(rules.norm(), BigFraction.of(1, boxes.size()))
                : probe.success().overlay().delta());
    List<Point> points =
        (fellBack ? FallbackGrid.points(frame.boxes()) : probe.success().points())
            .stream().map(frame::toUser).toList();
    Distance upper = OptimumBound.of(instance, delta, probe.culprits());
    return new Approximation(
        instance, ending, points, new Bounds(delta, confirmed(instance, points, delta), upper));
  }

  /**
   * Returns {@link #polished(PolishOptions)} with the {@linkplain PolishOptions#quick quick}
   * effort.
   */
  public Approximation polished() {
    return polished(PolishOptions.quick());
  }

  /**
   * Returns this result with its points moved further apart by local search, and then as near to
   * their rectangles' centres as that distance allows. Every point that could stand on its centre
   * does. The distance never falls, and the other bounds stay. Moved points are rational.
   */
  public Approximation polished(PolishOptions options) {
    if (bounds == null || bounds.distance.isZero()) {
      return this;
    }
    WorkBudget budget = options.searchBudget(instance);
    Distance scale = instance.hasShapes() ? bounds.delta : bounds.distance;
    MeasuredPoints found =
        new PointRefinement(instance, scale, options.centringSteps(instance.size()))
            .maximise(
                new MeasuredPoints(points, bounds.distance),
                bounds.upper,
                budget,
                options.progress());
    boolean coarse = !found.reaches(scale.times(TOO_COARSE));
    Approximation result =
        new Approximation(
            instance,
            ending,
            found.points(),
            new Bounds(coarse ? found.distance() : bounds.delta, found.distance(), bounds.upper));
    return coarse ? result.polished(options) : result;
  }

  /**
   * Seeks points that keep only the given distance, as near to their centres as it can.
   *
   * @throws IllegalArgumentException if the distance is in another norm
   */
  public Separation keeping(Distance wanted, PolishOptions options) {
    if (bounds != null && wanted.compareTo(bounds.upper) > 0) {
      Approximation best = polished(options);
      return new Separation(best.points, best.distance(), Separation.Status.IMPOSSIBLE);
    }
    WorkBudget budget = options.searchBudget(instance);
    return Separation.atCentres(instance, wanted)
        .orElseGet(
            () -> {
              MeasuredPoints found =
                  new PointRefinement(instance, wanted, options.centringSteps(instance.size()))
                      .keep(
                          new MeasuredPoints(points, distance().orElseThrow()),
                          wanted,
                          budget,
                          options.progress());
              return Separation.of(
                  OrderedLine.orBetter(found, instance, InnerPoints.of(instance), wanted),
                  instance.size(),
                  wanted);
            });
  }

  /** Returns a point in each rectangle, in the instance's order. */
  public List<Point> points() {
    return points;
  }

  /**
   * Returns the δ on which the search ended; empty for fewer than two rectangles, and for shapes.
   */
  public Optional<Distance> delta() {
    return Optional.ofNullable(instance.hasShapes() ? null : bounds).map(Bounds::delta);
  }

  /**
   * Returns the distance of the closest two points, rounded down if its measure is irrational;
   * empty for fewer than two rectangles.
   */
  public Optional<Distance> distance() {
    return Optional.ofNullable(bounds).map(Bounds::distance);
  }

  /** Returns a proved bound on δ* from above; empty for fewer than two rectangles. */
  public Optional<Distance> upperBound() {
    return Optional.ofNullable(bounds).map(Bounds::upper);
  }

  /** Returns how the search ended. */
  public Ending ending() {
    return ending;
  }

  /** Measures the points, so that the distance reported rests on them and not on the search. */
  private static Distance confirmed(Instance instance, List<Point> points, Distance delta) {
    return MeasuredPoints.reaching(instance, points, delta)
        .orElseThrow(
            () -> new IllegalStateException("the points placed are less than " + delta + " apart"))
        .distance();
  }

  /** Returns for each rectangle the first that is the same single point, or else itself. */
  private static int[] firstTwins(Instance instance) {
    Map<Rectangle, Integer> seen = new HashMap<>();
    return IntStream.range(0, instance.size())
        .map(r -> instance.get(r).isPoint() ? seen.computeIfAbsent(instance.get(r), any -> r) : r)
        .toArray();
  }
}
