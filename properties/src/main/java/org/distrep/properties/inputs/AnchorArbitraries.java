package org.distrep.properties.inputs;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;

/** The ways in which a few items on anchors are made. Each aims at what breaks overlap removers. */
record AnchorArbitraries(int fewest, int most) {
  private record Item(int x, int y, int width, int height) {}

  private static final List<BigFraction> UNITS =
      Stream.of("1", "1", "10", "0.1", "0.25").map(Rationals::parse).toList();

  Arbitrary<Instance> all() {
    return Arbitraries.oneOf(
            List.of(
                listOf(item(8, 6)),
                listOf(item(30, 20)),
                listOf(item(0, 6)),
                twins(),
                touching(),
                nested(),
                row(),
                giant()))
        .map(
            items ->
                Instance.of(
                        items.stream()
                            .map(item -> Rectangle.of(item.x, item.y, item.x, item.y))
                            .toList())
                    .withSizes(
                        items.stream()
                            .map(
                                item ->
                                    new Size(
                                        BigFraction.of(item.width), BigFraction.of(item.height)))
                            .toList()));
  }

  /** Returns the same items in another unit. */
  static Arbitrary<Instance> inAnyUnit(Instance items) {
    return Arbitraries.of(UNITS)
        .map(unit -> new Size(unit.reciprocal(), unit.reciprocal()).measure(items));
  }

  private Arbitrary<List<Item>> twins() {
    return item(6, 4).list().ofSize(2).flatMap(originals -> listOf(Arbitraries.of(originals)));
  }

  /** Equal squares on a grid of their own side, which touch unless they coincide. */
  private Arbitrary<List<Item>> touching() {
    return between(1, 4)
        .flatMap(
            side ->
                listOf(item(2, 1).map(cell -> new Item(side * cell.x, side * cell.y, side, side))));
  }

  private Arbitrary<List<Item>> nested() {
    return listOf(
        Combinators.combine(item(1, 1), Arbitraries.of(1, 4, 10, 24))
            .as((near, side) -> new Item(near.x, near.y, side, side)));
  }

  private Arbitrary<List<Item>> row() {
    return between(1, 3)
        .flatMap(
            pitch ->
                listOf(item(0, 5))
                    .map(
                        items ->
                            IntStream.range(0, items.size())
                                .mapToObj(
                                    i ->
                                        new Item(
                                            pitch * i, 0, items.get(i).width, items.get(i).height))
                                .toList()));
  }

  private Arbitrary<List<Item>> giant() {
    return listOf(item(40, 3))
        .map(
            items ->
                IntStream.range(0, items.size())
                    .mapToObj(i -> i == items.size() / 2 ? new Item(20, 20, 50, 40) : items.get(i))
                    .toList());
  }

  private Arbitrary<List<Item>> listOf(Arbitrary<Item> item) {
    return item.list()
        .ofMinSize(fewest)
        .ofMaxSize(most)
        .withSizeDistribution(RandomDistribution.uniform());
  }

  private static Arbitrary<Item> item(int room, int side) {
    return Combinators.combine(
            between(0, room), between(0, room), between(1, side), between(1, side))
        .as(Item::new);
  }

  private static Arbitrary<Integer> between(int low, int high) {
    return Arbitraries.integers().between(low, high).withDistribution(RandomDistribution.uniform());
  }
}
