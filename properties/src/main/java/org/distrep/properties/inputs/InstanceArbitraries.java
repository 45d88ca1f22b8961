package org.distrep.properties.inputs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;

/** The ways in which small instances are made. Each aims at inputs that break solvers. */
record InstanceArbitraries(int fewest, int most) {
  private static final List<BigFraction> HUGE =
      Stream.of("3e9", "1e12", "9007199254740992", "1e18", "18446744073709551616", "1e30")
          .map(Rationals::parse)
          .toList();
  private static final List<BigFraction> UNITS =
      Stream.of("1", "1/2", "1/10", "1/3", "7/1000", "5/7").map(Rationals::parse).toList();

  static Arbitrary<Instance> all(int fewest, int most) {
    InstanceArbitraries layouts = new InstanceArbitraries(fewest, most);
    return Arbitraries.oneOf(
            List.of(
                layouts.listOf(anyShape(3, 3)),
                layouts.listOf(anyShape(8, 6)),
                layouts.listOf(box(40, 1, 30)),
                layouts.listOf(Arbitraries.oneOf(List.of(point(4), segment(4, 4)))),
                layouts.listOf(segment(30, 30)),
                layouts.duplicates(),
                layouts.nests(),
                layouts.stacks(),
                layouts.tiles(),
                layouts.gridLines(),
                layouts.farCluster(),
                layouts.mixedScales(),
                layouts.specks(),
                layouts.fractions()))
        .map(Instance::of);
  }

  private Arbitrary<List<Rectangle>> duplicates() {
    Arbitrary<List<Integer>> picks = listOf(Arbitraries.integers().between(0, 1));
    return Combinators.combine(anyShape(8, 4).list().ofSize(2), picks)
        .as((originals, chosen) -> chosen.stream().map(originals::get).toList());
  }

  private Arbitrary<List<Rectangle>> nests() {
    return listOf(box(2, 0, 2))
        .map(
            margins -> {
              List<Rectangle> nest = new ArrayList<>();
              Rectangle inner = Rectangle.of(24, 24, 24, 24);
              for (Rectangle margin : margins) {
                inner =
                    new Rectangle(
                        inner.xmin().subtract(margin.xmin()),
                        inner.ymin().subtract(margin.ymin()),
                        inner.xmax().add(margin.width()),
                        inner.ymax().add(margin.height()));
                nest.add(inner);
              }
              return nest;
            });
  }

  private Arbitrary<List<Rectangle>> stacks() {
    return Combinators.combine(anyShape(4, 6), listOf(anyShape(6, 2)))
        .as(
            (base, rungs) ->
                rungs.stream()
                    .map(r -> new Rectangle(base.xmin(), r.ymin(), base.xmax(), r.ymax()))
                    .toList());
  }

  /** Cells of a coarse grid, which touch along their edges. */
  private Arbitrary<List<Rectangle>> tiles() {
    return listOf(box(2, 1, 1));
  }

  private Arbitrary<List<Rectangle>> gridLines() {
    return Combinators.combine(listOf(anyShape(5, 4)), Arbitraries.of(2, 3, 6))
        .as((cells, step) -> moved(cells, BigFraction.of(step), BigFraction.ZERO));
  }

  /** Tiny rectangles away from the origin, where a slight change of δ moves the grid far. */
  private Arbitrary<List<Rectangle>> farCluster() {
    return Combinators.combine(listOf(anyShape(1, 1)), Arbitraries.integers().between(0, 40))
        .as((cluster, offset) -> moved(cluster, BigFraction.ONE, BigFraction.of(2 * offset)));
  }

  /** A small cluster at one far corner of a huge rectangle, or everything huge, or the reverse. */
  private Arbitrary<List<Rectangle>> mixedScales() {
    return Combinators.combine(
            listOf(anyShape(4, 4)), Arbitraries.of(HUGE), Arbitraries.integers().between(0, 3))
        .as(
            (small, huge, variant) -> {
              if (variant == 0 || small.isEmpty()) {
                return moved(small, huge, BigFraction.ZERO);
              }
              List<Rectangle> mixed =
                  new ArrayList<>(
                      moved(small, BigFraction.ONE, variant == 1 ? BigFraction.ZERO : huge));
              mixed.set(0, new Rectangle(BigFraction.ZERO, BigFraction.ZERO, huge, huge));
              return variant == 3 ? moved(mixed, huge.reciprocal(), BigFraction.ZERO) : mixed;
            });
  }

  /** Tiny rectangles at huge distances, whose squares pass the range of a long. */
  private Arbitrary<List<Rectangle>> specks() {
    return Combinators.combine(listOf(anyShape(5, 2)), Arbitraries.of(HUGE))
        .as(
            (small, huge) ->
                small.stream()
                    .map(
                        r -> {
                          BigFraction x = r.xmin().multiply(huge);
                          BigFraction y = r.ymin().multiply(huge);
                          return new Rectangle(x, y, x.add(r.width()), y.add(r.height()));
                        })
                    .toList());
  }

  private Arbitrary<List<Rectangle>> fractions() {
    return Combinators.combine(
            listOf(anyShape(8, 6)), Arbitraries.of(UNITS), Arbitraries.integers().between(-15, 3))
        .as((whole, unit, offset) -> moved(whole, unit, unit.multiply(offset)));
  }

  private <T> Arbitrary<List<T>> listOf(Arbitrary<T> element) {
    return element
        .list()
        .ofMinSize(fewest)
        .ofMaxSize(most)
        .withSizeDistribution(RandomDistribution.uniform());
  }

  private static Arbitrary<Rectangle> anyShape(int room, int side) {
    return Arbitraries.frequencyOf(
        List.of(
            Tuple.of(1, point(room)),
            Tuple.of(3, segment(room, side)),
            Tuple.of(4, box(room, 1, side))));
  }

  private static Arbitrary<Rectangle> point(int room) {
    return box(room, 0, 0);
  }

  private static Arbitrary<Rectangle> segment(int room, int length) {
    return Combinators.combine(box(room, 1, length), Arbitraries.of(true, false))
        .as(
            (r, flat) ->
                new Rectangle(
                    r.xmin(), r.ymin(), flat ? r.xmax() : r.xmin(), flat ? r.ymin() : r.ymax()));
  }

  /** In steps of 2, so that the paper's solver takes the coordinates as they stand. */
  private static Arbitrary<Rectangle> box(int room, int shortest, int longest) {
    Arbitrary<Long> corner = evens(0, room);
    Arbitrary<Long> side = evens(shortest, longest);
    return Combinators.combine(corner, corner, side, side)
        .as((x, y, width, height) -> Rectangle.of(x, y, x + width, y + height));
  }

  private static Arbitrary<Long> evens(int lowHalf, int highHalf) {
    return Arbitraries.integers()
        .between(lowHalf, highHalf)
        .withDistribution(RandomDistribution.uniform())
        .map(half -> 2L * half);
  }

  private static List<Rectangle> moved(List<Rectangle> all, BigFraction scale, BigFraction offset) {
    UnaryOperator<BigFraction> move = value -> value.multiply(scale).add(offset);
    return Instance.of(all).map(move, move).rectangles();
  }
}
