package org.distrep.properties.hardness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.hardness.Formula;
import org.distrep.corpus.hardness.Reduction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The paper's properties P1 to P3 of the gadgets of unit segments, as the oracle finds them. */
class UnitGadgetTest {
  private static final Formula ONE_CLAUSE = Formula.of(3, List.of(List.of(1, 2, 3)));
  // The oracle takes closed rectangles, so "anywhere else" means at least this far away.
  private static final BigFraction HAIR = BigFraction.of(1, 1000);

  @ParameterizedTest
  @EnumSource(Norm.class)
  void aVariablesPointCanBeAtEitherEndAndNowhereBetween(Norm norm) {
    Reduction reduction = Reduction.unitSegments(ONE_CLAUSE, norm);
    Gadget variable = new Gadget(reduction.instance()).only("x1.*");
    int own = variable.index("x1");
    Rectangle segment = variable.instance().get(own);
    BigFraction left = segment.xmin();
    BigFraction right = segment.xmax();

    assertThat(
            List.of(
                part(segment, left, left),
                part(segment, left.add(HAIR), right.subtract(HAIR)),
                part(segment, right, right)))
        .map(part -> variable.with(own, part).reaches(reduction.threshold()))
        .containsExactly(true, false, true);
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void aFalseVariableForcesEveryPointOfItsWire(Norm norm) {
    Reduction reduction = Reduction.unitSegments(ONE_CLAUSE, norm);
    for (int v = 1; v <= 3; v++) {
      List<Point> points = reduction.points(List.of(v != 1, v != 2, v != 3));
      Gadget whole = new Gadget(reduction.instance()).fixing("x" + v, points);
      String parts = "x" + v + ".*|C1 wire " + v;
      assertThat(whole.only(parts).reaches(reduction.threshold())).isTrue();
      for (int i : whole.indices("C1 wire " + v)) {
        for (Rectangle elsewhere : avoiding(whole.instance().get(i), points.get(i))) {
          assertThat(whole.with(i, elsewhere).only(parts).reaches(reduction.threshold()))
              .as("%s in wire %d", elsewhere, v)
              .isFalse();
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void aClauseHasRoomExactlyWhenOneOfItsWiresIsTrue(Norm norm) {
    Reduction reduction = Reduction.unitSegments(ONE_CLAUSE, norm);
    for (int trueWires = 0; trueWires < 8; trueWires++) {
      Gadget clause = new Gadget(reduction.instance());
      for (int v = 1; v <= 3; v++) {
        List<Boolean> assignment = new ArrayList<>(List.of(true, true, true));
        assignment.set(v - 1, (trueWires >> (v - 1) & 1) == 1);
        clause = clause.fixing("C1 wire " + v, reduction.points(assignment));
      }
      assertThat(clause.only("C1.*").reaches(reduction.threshold())).isEqualTo(trueWires != 0);
    }
  }

  /** Why the L∞ variable gadget is a staircase: a straight ladder looks the same in every state. */
  @Test
  void threeRungsOfAStraightLadderAlwaysHoldItsOuterEnd() {
    Distance half = new Distance(Norm.LINF, BigFraction.of(1, 2));
    for (int beside = -1; beside <= 1; beside++) {
      List<Rectangle> rungs =
          new ArrayList<>(IntStream.rangeClosed(-1, 1).mapToObj(UnitGadgetTest::rung).toList());
      assertThat(new Gadget(Instance.of(rungs)).reaches(half)).isTrue();
      rungs.add(part(rung(beside), BigFraction.ONE, BigFraction.of(3, 2).subtract(HAIR)));
      assertThat(new Gadget(Instance.of(rungs)).reaches(half)).isFalse();
    }
  }

  private static Rectangle rung(int sixths) {
    BigFraction y = BigFraction.of(sixths, 6);
    return new Rectangle(BigFraction.ZERO, y, BigFraction.ONE, y);
  }

  private static List<Rectangle> avoiding(Rectangle segment, Point point) {
    BigFraction x = point.x().toFraction();
    List<Rectangle> parts = new ArrayList<>();
    if (!x.equals(segment.xmin())) {
      parts.add(part(segment, segment.xmin(), x.subtract(HAIR)));
    }
    if (!x.equals(segment.xmax())) {
      parts.add(part(segment, x.add(HAIR), segment.xmax()));
    }
    return parts;
  }

  private static Rectangle part(Rectangle segment, BigFraction from, BigFraction to) {
    return new Rectangle(from, segment.ymin(), to, segment.ymax());
  }
}
