package org.distrep.properties.internal.cases;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Case;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;
import org.distrep.properties.inputs.Inputs;
import org.distrep.properties.internal.trial.Watchdog;

/** Large cases for an overlap remover, which need no oracle to show an overlap. */
public final class Crowds {
  private static final List<Integer> SIZES = List.of(12, 30, 400, 2_000, 10_000, 100_000);
  private static final int GREATEST_SIDE = 20;

  private Crowds() {}

  /**
   * Returns crowds up to the most items that the inputs have. Each fills about a half of the area
   * that its anchors span, or twice that area.
   */
  public static List<Case> of(Inputs inputs, long seed) {
    Random random = new Random(seed);
    List<Case> crowds = new ArrayList<>();
    SortedSet<Integer> sizes = new TreeSet<>(SIZES);
    sizes.add(Math.min(inputs.most(), Collections.max(SIZES)));
    for (int size :
        sizes.subSet(
            Watchdog.SMALL + 1,
            Math.max(Watchdog.SMALL, Math.min(inputs.most(), Collections.max(SIZES))) + 1)) {
      int room = (int) (Math.sqrt(size) * GREATEST_SIDE * (crowds.size() % 2 == 0 ? 0.4 : 0.8));
      List<Rectangle> anchors =
          Stream.generate(
                  () -> {
                    int x = random.nextInt(room);
                    int y = random.nextInt(room);
                    return Rectangle.of(x, y, x, y);
                  })
              .limit(size)
              .toList();
      List<Size> sides =
          Stream.generate(
                  () ->
                      new Size(
                          BigFraction.of(2 + random.nextInt(GREATEST_SIDE - 1)),
                          BigFraction.of(2 + random.nextInt(GREATEST_SIDE - 1))))
              .limit(size)
              .toList();
      Instance crowd = inputs.keepInFamily(Instance.of(anchors).withSizes(sides));
      if (inputs.admits(crowd)) {
        crowds.add(Case.of("a crowd of " + size, crowd));
      }
    }
    return crowds;
  }
}
