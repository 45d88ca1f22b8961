package org.distrep.properties.internal.cases;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.distrep.corpus.Case;
import org.distrep.corpus.family.Family;
import org.distrep.corpus.family.StoredCases;
import org.distrep.properties.inputs.InputFamily;
import org.distrep.properties.inputs.Inputs;
import org.distrep.properties.internal.trial.Watchdog;

/** The cases whose optimum is known, as far as they are among a solver's inputs. */
public final class KnownCases {
  /** The most points in a square for which good ones are known. */
  public static final int MOST_IN_A_SQUARE = 50;

  private static final List<Integer> LARGE_SIZES = List.of(30, 100, 400, 2_000, 10_000, 100_000);

  private KnownCases() {}

  public static List<Case> stored(Inputs inputs) {
    return StoredCases.names().stream()
        .map(StoredCases::named)
        .filter(stored -> inputs.admits(stored.instance()))
        .toList();
  }

  /** Returns each number of points in the unit square, for a solver that keeps to squares. */
  public static List<Case> squares(Inputs inputs) {
    return IntStream.rangeClosed(2, keepsToSquares(inputs) ? MOST_IN_A_SQUARE : 0)
        .mapToObj(n -> Family.SQUARE.build(Map.of("n", Integer.toString(n)), 0))
        .map(
            square ->
                new Case(
                    square.instance().size() + " points in a square",
                    square.note(),
                    square.instance(),
                    square.known()))
        .filter(square -> inputs.admits(square.instance()))
        .toList();
  }

  /** Returns planted lattices: loose and crowded in turn, and the largest that the solver takes. */
  public static List<Case> planted(
      Inputs inputs, IntToLongFunction seedForSize, Consumer<String> notes) {
    SortedSet<Integer> sizes = new TreeSet<>(LARGE_SIZES);
    sizes.add(Math.min(inputs.most(), Collections.max(LARGE_SIZES)));
    sizes.removeIf(
        size ->
            size <= Watchdog.SMALL
                || size < inputs.fewest()
                || size > inputs.most()
                || keepsToSquares(inputs));
    List<Case> cases = new ArrayList<>();
    for (int size : sizes) {
      long seed = seedForSize.applyAsLong(size);
      inputs
          .family()
          .map(family -> Stream.of(new PlantedSpecialCase(family, size, new Random(seed)).build()))
          .orElseGet(() -> lattices(size, cases.size() % 2 == 1, seed))
          .filter(planted -> inputs.admits(planted.instance()))
          .findFirst()
          .ifPresentOrElse(
              cases::add,
              () ->
                  notes.accept(
                      "No planted case of " + size + " rectangles fits the range of coordinates."));
    }
    return cases;
  }

  /** Offers ever tamer lattices: without segments, and at a smaller pitch. */
  private static Stream<Case> lattices(int size, boolean crowded, long seed) {
    return Stream.of("30", "0")
        .flatMap(
            segments ->
                Stream.of("20", "2")
                    .map(
                        pitch ->
                            Map.of(
                                "n",
                                "" + size,
                                "reach",
                                crowded ? "12" : "2",
                                "segments",
                                segments,
                                "pitch",
                                pitch)))
        .map(parameters -> Family.LATTICE.build(parameters, seed));
  }

  private static boolean keepsToSquares(Inputs inputs) {
    return inputs.family().equals(Optional.of(InputFamily.SQUARE));
  }
}
