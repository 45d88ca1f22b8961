package org.distrep.properties.hardness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.hardness.Formula;
import org.distrep.corpus.hardness.Reduction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the proof of the gap needs from each gadget, as the oracle finds it. */
class GapGadgetTest {
  // The first variable feeds two wires, so it has a splitter.
  private static final Formula TWO_CLAUSES =
      Formula.of(4, List.of(List.of(1, 4), List.of(1, 2, 3)));

  @ParameterizedTest
  @EnumSource(Norm.class)
  void aVariableInItsFalseHalfKeepsEveryWireFromItsTail(Norm norm) {
    Reduction reduction = Reduction.gap(TWO_CLAUSES, norm);
    Gadget whole = new Gadget(reduction.instance());
    int own = whole.index("x1");
    Gadget falseHalf = whole.with(own, half(whole.instance().get(own), false));

    for (String wire : List.of("C1 wire 1", "C1 wire 2", "C2 wire 1")) {
      String parts = "x1.*|" + wire + ".*";
      int rail = whole.index(wire);
      Rectangle tail = half(whole.instance().get(rail), true);
      assertThat(whole.with(rail, tail).only(parts).reaches(reduction.threshold())).isTrue();
      assertThat(falseHalf.only(parts).reaches(reduction.threshold())).isTrue();
      assertThat(falseHalf.with(rail, tail).only(parts).exceeds(bound(reduction))).isFalse();
    }
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void aClauseHasRoomExactlyWhenOneOfItsWiresIsAtItsTail(Norm norm) {
    Reduction reduction = Reduction.gap(TWO_CLAUSES, norm);
    for (int trueWires = 0; trueWires < 8; trueWires++) {
      Gadget clause = new Gadget(reduction.instance()).only("C2.*");
      for (int wire = 0; wire < 3; wire++) {
        int rail = clause.index("C2 wire " + (wire + 1));
        clause = clause.with(rail, half(clause.instance().get(rail), (trueWires >> wire & 1) == 1));
      }
      assertThat(clause.reaches(reduction.threshold())).isEqualTo(trueWires != 0);
      assertThat(clause.exceeds(bound(reduction))).isEqualTo(trueWires != 0);
    }
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void theBoundIsReachedToFiveDigitsByTheSmallestContradiction(Norm norm) {
    Reduction reduction = Reduction.gap(Formula.of(1, List.of(List.of(1), List.of(-1))), norm);
    Gadget whole = new Gadget(reduction.instance());

    assertThat(whole.exceeds(bound(reduction))).isFalse();
    assertThat(whole.reaches(bound(reduction).times(BigFraction.of(99_999, 100_000)))).isTrue();
  }

  private static Distance bound(Reduction reduction) {
    return reduction.unsatisfiableBound().orElseThrow();
  }

  private static Rectangle half(Rectangle segment, boolean left) {
    Point centre = segment.centre();
    BigFraction end = left ? segment.xmin() : segment.xmax();
    return Rectangle.spanning(end, segment.ymin(), centre.x().toFraction(), segment.ymax());
  }
}
