package org.distrep.properties.internal.shrink;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.properties.inputs.Inputs;
import org.distrep.properties.internal.outcome.Failure;
import org.distrep.properties.internal.trial.Watchdog;

/** The instances that are one step simpler than a given one, boldest steps first. */
public final class Simplifications {
  private static final BigFraction TWO = BigFraction.of(2);

  private Simplifications() {}

  /** Returns every step from a small instance that is simpler and stays among the inputs. */
  public static Stream<Instance> within(Inputs inputs, Instance instance) {
    return Stream.<Supplier<Stream<Instance>>>of(
            () -> subsets(instance).map(instance::subset),
            () -> rescalings(instance),
            () -> nudges(instance))
        .flatMap(Supplier::get)
        .map(inputs::keepInFamily)
        .filter(step -> inputs.admits(step) && Failure.SIMPLER_FIRST.compare(step, instance) < 0)
        .distinct();
  }

  /** Returns the indices to keep: without a half, a quarter and so on, in order and by place. */
  static Stream<List<Integer>> subsets(Instance instance) {
    int n = instance.size();
    List<Integer> inOrder = IntStream.range(0, n).boxed().toList();
    List<List<Integer>> orders =
        n <= Watchdog.SMALL
            ? List.of(inOrder)
            : List.of(
                inOrder, sortedBy(instance, Rectangle::xmin), sortedBy(instance, Rectangle::ymin));
    List<Supplier<List<Integer>>> subsets = new ArrayList<>();
    for (int chunk = Math.max(1, n / 2); chunk >= 1; chunk /= 2) {
      for (List<Integer> order : chunk == 1 ? List.of(inOrder) : orders) {
        for (int start = 0; start < n; start += chunk) {
          List<Integer> before = order.subList(0, start);
          List<Integer> after = order.subList(Math.min(n, start + chunk), n);
          subsets.add(() -> Stream.concat(before.stream(), after.stream()).sorted().toList());
        }
      }
    }
    return subsets.stream().map(Supplier::get);
  }

  /** Returns changes to all coordinates at once: shifts, scalings and compressions. */
  static Stream<Instance> rescalings(Instance instance) {
    Rectangle box = instance.boundingBox();
    Instance shifted = instance.map(x -> x.subtract(box.xmin()), y -> y.subtract(box.ymin()));
    Instance even = instance.withRectangles(EvenFrame.of(instance).instance().rectangles());
    Stream<Supplier<Instance>> steps =
        Stream.of(
            () -> ranked(instance, BigFraction.ONE),
            () -> ranked(instance, TWO),
            () -> shifted,
            () -> instance.map(x -> x.subtract(box.xmin()), y -> y),
            () -> instance.map(x -> x, y -> y.subtract(box.ymin())),
            () -> coarsened(instance, 1, 1),
            () -> coarsened(even, 1 << 16, 2),
            () -> coarsened(even, 10, 1),
            () -> coarsened(even, 2, 1),
            () -> coarsened(even, 4, 2),
            () -> even);
    return Stream.concat(steps.map(Supplier::get), SizeChanges.rescalings(instance));
  }

  /** Returns changes that close a gap along one axis, or pull one coordinate in. */
  static Stream<Instance> nudges(Instance instance) {
    if (ShapeChanges.areDetailed(instance)) {
      return ShapeChanges.omissions(instance);
    }
    List<Instance> nudged = new ArrayList<>();
    for (int axis = 0; axis < 2; axis++) {
      NavigableSet<BigFraction> values = values(instance, axis);
      for (BigFraction value : values) {
        BigFraction floor = Objects.requireNonNullElse(values.lower(value), BigFraction.ZERO);
        for (BigFraction target : between(floor, value)) {
          BigFraction fall = value.subtract(target);
          nudged.add(mapAxis(instance, axis, v -> v.compareTo(value) >= 0 ? v.subtract(fall) : v));
          nudged.add(mapAxis(instance, axis, v -> v.equals(value) ? target : v));
        }
      }
    }
    for (int slot = 0; slot < 4 * instance.size() && !instance.hasShapes(); slot++) {
      BigFraction value = instance.get(slot / 4).coordinates().get(slot % 4);
      List<BigFraction> targets = new ArrayList<>(between(BigFraction.ZERO, value));
      targets.addAll(values(instance, slot % 2).headSet(value, false));
      for (BigFraction target : targets) {
        nudged.add(with(instance, slot, target));
      }
    }
    return Stream.concat(
        Stream.concat(ShapeChanges.omissions(instance), SizeChanges.nudges(instance)),
        nudged.stream());
  }

  /** Replaces a coordinate. Slot 4i + k is the k-th coordinate of the i-th rectangle. */
  public static Instance with(Instance instance, int slot, BigFraction value) {
    List<BigFraction> corners = new ArrayList<>(instance.get(slot / 4).coordinates());
    corners.set(slot % 4, value);
    List<Rectangle> rectangles = new ArrayList<>(instance.rectangles());
    rectangles.set(
        slot / 4,
        Rectangle.spanning(corners.get(0), corners.get(1), corners.get(2), corners.get(3)));
    return instance.withRectangles(rectangles);
  }

  public static Instance mapAxis(Instance instance, int axis, UnaryOperator<BigFraction> change) {
    return axis == 0 ? instance.map(change, y -> y) : instance.map(x -> x, change);
  }

  /** Values on the way down to a floor. Even ones keep the paper's grid where it was. */
  private static List<BigFraction> between(BigFraction floor, BigFraction value) {
    BigFraction halfway = BigFraction.of(Rationals.floor(floor.add(value).divide(4))).multiply(2);
    BigFraction mostOfTheWay =
        BigFraction.of(Rationals.floor(value.multiply(7).add(floor).divide(16))).multiply(2);
    return Stream.of(
            floor,
            floor.add(1),
            floor.add(2),
            halfway,
            mostOfTheWay,
            value.subtract(2),
            value.subtract(1))
        .filter(target -> floor.compareTo(target) <= 0 && target.compareTo(value) < 0)
        .distinct()
        .toList();
  }

  private static Instance coarsened(Instance instance, int divisor, int multiplier) {
    UnaryOperator<BigFraction> coarsen =
        value -> BigFraction.of(Rationals.floor(value.divide(divisor))).multiply(multiplier);
    return instance.map(coarsen, coarsen);
  }

  /** Keeps the order of the coordinates and nothing else. */
  private static Instance ranked(Instance instance, BigFraction step) {
    List<BigFraction> xs = List.copyOf(values(instance, 0));
    List<BigFraction> ys = List.copyOf(values(instance, 1));
    return instance.map(
        x -> step.multiply(Collections.binarySearch(xs, x)),
        y -> step.multiply(Collections.binarySearch(ys, y)));
  }

  private static NavigableSet<BigFraction> values(Instance instance, int axis) {
    return Stream.concat(
            instance.rectangles().stream()
                .flatMap(r -> Stream.of(r.coordinates().get(axis), r.coordinates().get(axis + 2))),
            Failure.vertices(instance).map(p -> (axis == 0 ? p.x() : p.y()).toFraction()))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static List<Integer> sortedBy(Instance instance, Function<Rectangle, BigFraction> key) {
    return IntStream.range(0, instance.size())
        .boxed()
        .sorted(Comparator.comparing(i -> key.apply(instance.get(i))))
        .toList();
  }
}
