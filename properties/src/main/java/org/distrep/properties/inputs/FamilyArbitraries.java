package org.distrep.properties.inputs;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rectangle;

/** Small instances within a family, with whole coordinates from 0 to a given room. */
final class FamilyArbitraries {
  private static final List<Integer> ROOMS = List.of(4, 12, 30, 100);

  private FamilyArbitraries() {}

  /**
   * Returns a generator.
   *
   * @param shortest the least length of a segment
   * @throws InputException if the room is too small for so many disjoint intervals
   */
  static Arbitrary<Instance> of(InputFamily family, int fewest, int most, int room, int shortest) {
    int fitting =
        family == InputFamily.DISJOINT_INTERVALS ? Math.min(most, (int) ((room + 1L) / 2)) : most;
    if (fitting < fewest) {
      throw new InputException("the range is too short for " + fewest + " disjoint intervals");
    }
    return Combinators.combine(between(fewest, fitting), Arbitraries.of(ROOMS))
        .flatAs(
            (size, wanted) ->
                rectangles(
                    family,
                    size,
                    Math.min(room, Math.max(wanted, family.hasArea() ? 1 : 3 * size)),
                    shortest))
        .map(Instance::of);
  }

  private static Arbitrary<List<Rectangle>> rectangles(
      InputFamily family, int size, int room, int shortest) {
    return switch (family) {
      case SQUARE ->
          between(1, room)
              .flatMap(side -> marker(side, room))
              .map(square -> Collections.nCopies(size, square));
      case MARKERS ->
          between(1, room)
              .flatMap(side -> marker(side, Math.min(room, 3 * side)).list().ofSize(size));
      case DISJOINT_INTERVALS -> disjoint(size, room);
      case EQUAL_INTERVALS ->
          between(Math.max(1, shortest), room)
              .flatMap(
                  length ->
                      between(0, Math.min(room - length, 2 * length))
                          .map(x -> Rectangle.of(x, 0, (long) x + length, 0))
                          .list()
                          .ofSize(size));
      case SIZED, SHAPES ->
          throw new IllegalArgumentException(family + " is no kind of rectangles");
      case INTERVALS ->
          segment(room, shortest, Arbitraries.just(0), Arbitraries.just(true)).list().ofSize(size);
      case SEGMENTS ->
          segment(room, shortest, between(0, room), Arbitraries.of(true, false))
              .list()
              .ofSize(size);
    };
  }

  private static Arbitrary<Rectangle> marker(int side, int room) {
    return Combinators.combine(between(0, room - side), between(0, room - side))
        .as((x, y) -> Rectangle.of(x, y, (long) x + side, (long) y + side));
  }

  private static Arbitrary<Rectangle> segment(
      int room, int shortest, Arbitrary<Integer> line, Arbitrary<Boolean> flat) {
    return Combinators.combine(between(0, room - shortest), between(shortest, room), line, flat)
        .as(
            (start, length, at, isFlat) -> {
              long end = Math.min(room, start + length);
              return isFlat ? Rectangle.of(start, at, end, at) : Rectangle.of(at, start, at, end);
            });
  }

  /** Pairs up distinct ends, and turns the list so that it is not always sorted. */
  private static Arbitrary<List<Rectangle>> disjoint(int size, int room) {
    return Combinators.combine(
            Arbitraries.shuffle(IntStream.rangeClosed(0, room).boxed().toList()), between(0, size))
        .as(
            (shuffled, turn) -> {
              List<Integer> ends = shuffled.stream().limit(2L * size).sorted().toList();
              return IntStream.range(0, size)
                  .map(i -> 2 * ((i + turn) % size))
                  .mapToObj(k -> Rectangle.of(ends.get(k), 0, ends.get(k + 1), 0))
                  .toList();
            });
  }

  private static Arbitrary<Integer> between(int low, int high) {
    return Arbitraries.integers().between(low, high).withDistribution(RandomDistribution.uniform());
  }
}
