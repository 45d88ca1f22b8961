package org.distrep.exact.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.assertj.core.api.Assertions;
import org.distrep.exact.Depth;

/** The cover by lemmas, against a plain enumeration of the choices and of the images. */
@AddLifecycleHook(Depth.class)
class PatternsTest {
  /** Tells whether a choice holds a pattern after one of the eight symmetries and any shift. */
  private static boolean holds(int choice, BitSet pattern, int columns, int rows, boolean square) {
    return IntStream.range(0, (square ? 8 : 4) * 15 * 15)
        .anyMatch(
            code ->
                pattern.stream()
                    .allMatch(
                        tile -> {
                          int symmetry = code / 225;
                          int a = tile % columns * (symmetry % 2 * 2 - 1);
                          int b = tile / columns * (symmetry / 2 % 2 * 2 - 1);
                          int x = (symmetry < 4 ? a : b) + code % 15 - 7;
                          int y = (symmetry < 4 ? b : a) + code / 15 % 15 - 7;
                          return 0 <= x
                              && x < columns
                              && 0 <= y
                              && y < rows
                              && (choice >> (y * columns + x) & 1) == 1;
                        }));
  }

  @Property(tries = 150)
  void lemmasAreEnoughJustIfEveryChoiceHoldsOne(@ForAll Random random, @ForAll boolean square) {
    int columns = random.nextInt(2, 5);
    int rows = random.nextInt(2, 4);
    int points = random.nextInt(2, columns * rows + 1);
    List<BitSet> lemmas =
        Stream.generate(
                () ->
                    random
                        .ints(random.nextInt(2, 6), 0, columns * rows)
                        .collect(BitSet::new, BitSet::set, BitSet::or))
            .limit(random.nextInt(4))
            .toList();
    Patterns patterns = new Patterns(columns, rows, square, points);
    lemmas.forEach(patterns::forbid);
    boolean enough =
        IntStream.range(0, 1 << (columns * rows))
            .filter(choice -> Integer.bitCount(choice) == points)
            .allMatch(
                choice ->
                    lemmas.stream().anyMatch(lemma -> holds(choice, lemma, columns, rows, square)));

    assertThat(Assertions.catchThrowable(patterns::requireEveryChoiceForbidden) == null)
        .isEqualTo(enough);
  }
}
