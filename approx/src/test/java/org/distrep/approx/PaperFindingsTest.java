package org.distrep.approx;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The instances that docs/paper.md gives, on which the solver and the transcription agree. */
class PaperFindingsTest {
  @Test
  void aCriticalValueBelowOneNthCanBreakTheBitSizeBound() {
    Instance instance = Instance.of(Rectangle.of(6, 6, 8, 6), Rectangle.of(8, 6, 8, 6));
    Distance delta = new Distance(Norm.L2, BigFraction.of(392, 2209));

    assertThat(new PlainPlacement(instance, delta).critical()).isTrue();
    assertThat(Placement.of(instance, Norm.L2).at(delta).critical()).isTrue();
    assertThat(delta.measure().getDenominatorAsInt()).isGreaterThan(8 * 8 * 8 * 2 * 2);
  }

  @ParameterizedTest
  @CsvSource({"L1, 4/3", "L2, 8/9", "LINF, 2"})
  void successCanBeASingleValue(Norm norm, String measure) {
    Instance instance = Instance.of(Rectangle.of(0, 2, 2, 2), Rectangle.of(0, 2, 2, 2));
    Distance delta = new Distance(norm, Rationals.parse(measure));

    assertThat(List.of(999_999, 1_000_000, 1_000_001))
        .map(millionths -> delta.times(BigFraction.of(millionths, 1_000_000)))
        .map(near -> Placement.of(instance, norm).at(near).outcome() instanceof Outcome.Placed)
        .containsExactly(false, true, false);
  }

  @Test
  void aShapeAnchoredOutsideTheBoundingBoxMakesARectangleBig() {
    Instance instance = Instance.of(Rectangle.of(0, 6, 0, 10));
    Distance delta = new Distance(Norm.LINF, BigFraction.of(4));

    assertThat(new PlainGrid(delta, 0).touching(instance.get(0)))
        .map(shape -> List.of(shape.i().intValue(), shape.j().intValue()))
        .containsExactly(List.of(-1, 2));
    assertThat(Placement.of(instance, Norm.LINF).at(delta).big()).containsExactly(true);
  }
}
