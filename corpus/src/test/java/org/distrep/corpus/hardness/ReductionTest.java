package org.distrep.corpus.hardness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** From assignments to points. The other direction needs the oracle, and is tested beside it. */
class ReductionTest {
  private static final int DEPTH = Integer.getInteger("distrep.depth", 1);
  private static final Formula NESTED =
      Formula.of(
          5,
          List.of(
              List.of(1, 3, 5),
              List.of(1, 2, 3),
              List.of(3, 4),
              List.of(1, 5),
              List.of(-1, -2, -5),
              List.of(-2, -3, -4)));

  @ParameterizedTest
  @EnumSource(Norm.class)
  void everySatisfyingAssignmentGivesPointsAtTheThresholdThatDecodeToIt(Norm norm) {
    for (Reduction reduction : both(NESTED, norm)) {
      assertThat(FormulaTest.solutions(NESTED))
          .hasSizeGreaterThan(5)
          .allSatisfy(assignment -> assertRoundTrip(reduction, assignment));
    }
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void gadgetsOfRandomFormulasKeepOutOfEachOthersWay(Norm norm) {
    for (int seed = 0; seed < 25 * DEPTH; seed++) {
      Formula formula = Formula.random(1 + seed % 8, seed % 11, seed);
      for (List<Boolean> assignment : formula.satisfyingAssignment().stream().toList()) {
        both(formula, norm).forEach(reduction -> assertRoundTrip(reduction, assignment));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void usesOnlyTheSegmentsThatItsTheoremAllows(Norm norm) {
    assertThat(Reduction.gap(NESTED, norm).instance().rectangles())
        .allMatch(r -> r.width().isZero() || r.height().isZero());
    assertThat(Reduction.unitSegments(NESTED, norm).instance().rectangles())
        .allMatch(r -> r.width().equals(BigFraction.ONE) && r.height().isZero());
  }

  @Test
  void hasThePapersThresholdsAndBounds() {
    assertThat(List.of(Norm.values()))
        .map(norm -> Reduction.unitSegments(NESTED, norm).threshold().toString())
        .containsExactly("2", "13/5", "1/2");
    assertThat(List.of(Norm.values()))
        .map(norm -> Reduction.gap(NESTED, norm).unsatisfiableBound().orElseThrow().toString())
        .containsExactly("2/3", "17331/25000", "2/3");
  }

  @Test
  void theManualsExampleDecodesAsItSays() {
    Formula formula = Formula.of(2, List.of(List.of(1, 2), List.of(-1)));
    Reduction reduction = Reduction.gap(formula, Norm.L2);
    List<Point> points = reduction.points(formula.satisfyingAssignment().orElseThrow());

    assertThat(reduction.decode(points)).containsExactly(false, true);
  }

  @Test
  void refusesAnAssignmentOrPointsThatDoNotFit() {
    Reduction reduction = Reduction.gap(NESTED, Norm.L1);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> reduction.points(Collections.nCopies(5, true)));
    assertThatIllegalArgumentException().isThrownBy(() -> reduction.points(List.of(true)));
    assertThatIllegalArgumentException().isThrownBy(() -> reduction.decode(List.of()));
  }

  @Test
  void refusesToBuildMoreThanAMillionSegments() {
    Formula deep = Formula.of(2, Collections.nCopies(500, List.of(1, 2)));

    assertThatThrownBy(() -> Reduction.gap(deep, Norm.L1)).isInstanceOf(InputException.class);
  }

  private static List<Reduction> both(Formula formula, Norm norm) {
    return List.of(Reduction.gap(formula, norm), Reduction.unitSegments(formula, norm));
  }

  private static void assertRoundTrip(Reduction reduction, List<Boolean> assignment) {
    List<Point> points = reduction.points(assignment);
    ClosestPair closest = ClosestPair.of(points, reduction.threshold().norm()).orElseThrow();

    assertThat(IntStream.range(0, points.size()))
        .allMatch(i -> reduction.instance().get(i).contains(points.get(i)));
    assertThat(closest.distance())
        .as(
            "%s and %s",
            reduction.instance().label(closest.first()),
            reduction.instance().label(closest.second()))
        .isEqualTo(reduction.threshold());
    assertThat(reduction.decode(points)).isEqualTo(assignment);
  }
}
