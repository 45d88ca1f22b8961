package org.distrep.approx.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.PlainGrid;
import org.distrep.corpus.Distance;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rectangle;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlockerTest {
  /** The pitch is 4, so centres lie on grid lines and between them, over a whole period. */
  @ParameterizedTest
  @CsvSource({"L1, 8", "L2, 32", "LINF, 4"})
  void ownershipIsStrictForEveryCentre(Norm norm, int measure) {
    Distance delta = new Distance(norm, BigFraction.of(measure));
    for (int x = 0; x < 16; x++) {
      for (int y = 0; y < 16; y++) {
        Rectangle rectangle = Rectangle.of(0, 0, 2 * x, 2 * y);
        EvenRectangles boxes = new EvenRectangles(EvenFrame.of(Instance.of(rectangle)));
        assertThat(owned(new GridOverlay(boxes, NormRules.of(norm), delta)))
            .isEqualTo(
                new PlainGrid(delta, 0)
                    .ownedBy(rectangle.centre()).stream()
                        .map(s -> new Site(2 * s.i().longValue(), 2 * s.j().longValue()))
                        .collect(Collectors.toSet()));
      }
    }
  }

  /** Returns the anchors, in half-steps. */
  private static Set<Site> owned(GridOverlay overlay) {
    Blocker blocker = overlay.blocker();
    Blocker.Centre centre = overlay.centre(0, Perturbation.NONE);
    Window near = blocker.around(centre);
    Set<Site> anchors = new HashSet<>();
    for (long a = near.left(); a <= near.right(); a++) {
      for (long b = near.bottom(); b <= near.top(); b++) {
        if (blocker.hasShape(a, b) && blocker.isOwned(a, b, centre)) {
          anchors.add(new Site(blocker.anchor(a), blocker.anchor(b)));
        }
      }
    }
    return anchors;
  }
}
