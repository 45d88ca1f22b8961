package org.distrep.approx.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.PlainGrid;
import org.distrep.approx.internal.grid.EvenRectangles;
import org.distrep.approx.internal.grid.GridOverlay;
import org.distrep.approx.internal.grid.NormRules;
import org.distrep.approx.internal.placement.Obstruction;
import org.distrep.approx.internal.placement.PlacementRun;
import org.distrep.corpus.Distance;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The short cuts between the calls of one search: each is taken, and each is right. */
class WarmStartProbeTest {
  private static final Rectangle SQUARE = Rectangle.of(100, 200, 160, 240);

  @Test
  void aGraphThatHasNotChangedIsNotMatchedAgain() {
    EvenRectangles boxes = boxes(Collections.nCopies(30, SQUARE));
    PlacementRun first = attempt(boxes, "13.01", List.of());

    assertThat(attempt(boxes, "13.02", List.of(first)).failure().orElseThrow())
        .isSameAs(first.failure().orElseThrow());
    assertThat(attempt(boxes, "4.01", List.of(first)).succeeded()).isTrue();
  }

  @Test
  void aClosePairIsJudgedAfreshEvenIfNothingMovedOnTheGrid() {
    EvenRectangles boxes = boxes(List.of(Rectangle.of(6, 14, 6, 14), Rectangle.of(16, 14, 16, 14)));
    PlacementRun failure = attempt(boxes, "10.01", List.of());
    PlacementRun success = attempt(boxes, "9.99", List.of(failure));

    assertThat(success.succeeded()).isTrue();
    assertThat(attempt(boxes, "10.01", List.of(success)).failure())
        .contains(new Obstruction.ClosePair(List.of(0, 1)));
  }

  @ParameterizedTest
  @CsvSource({"L1, 21", "L2, 201", "LINF, 9"})
  void countingAloneShowsAnOverflowWithItsExactNumberOfShapes(Norm norm, int measure) {
    Instance instance = Instance.of(Collections.nCopies(30, SQUARE));
    EvenRectangles boxes = boxes(instance.rectangles());
    Distance delta = new Distance(norm, BigFraction.of(measure));
    GridOverlay overlay = new GridOverlay(boxes, NormRules.of(norm), delta);
    long shapes = new PlainGrid(delta, 0).touching(SQUARE).count();

    assertThat(overlay.roughShapeCount()).isBetween(shapes * 0.75, shapes * 1.25);
    assertThat(PlacementRun.at(overlay, List.of(attempt(boxes, "1", List.of()))).failure())
        .contains(
            new Obstruction.HallViolator(IntStream.range(0, 30).boxed().toList(), (int) shapes));
  }

  @Test
  void aRectangleKeepsItsShapeFromTheCallBefore() {
    EvenRectangles boxes = boxes(List.of(SQUARE));
    PlacementRun earlier = attempt(boxes, "2.9", List.of());

    PlacementRun warm = attempt(boxes, "3.1", List.of(earlier));

    assertThat(warm.points()).isNotEqualTo(attempt(boxes, "3.1", List.of()).points());
    assertThat(warm.points().get(0).y().toFraction().divide(BigFraction.of(31, 10)))
        .isEqualTo(earlier.points().get(0).y().toFraction().divide(BigFraction.of(29, 10)));
  }

  @Test
  void theCulpritsAreThoseOfTheLatestFailureEvenASymbolicOne() {
    WarmStartProbe probe =
        new WarmStartProbe(
            boxes(List.of(SQUARE, Rectangle.of(6, 14, 6, 14), Rectangle.of(16, 14, 16, 14))),
            NormRules.LINF);

    assertThat(probe.succeeds(BigFraction.of(10))).isTrue();
    assertThat(probe.culprits()).isEmpty();
    assertThat(probe.wasCritical()).isTrue();
    assertThat(probe.culprits()).containsExactly(1, 2);

    WarmStartProbe copies = new WarmStartProbe(boxes(List.of(SQUARE, SQUARE)), NormRules.LINF);
    assertThat(copies.succeeds(BigFraction.of(70))).isFalse();
    assertThat(copies.culprits()).containsExactly(0, 1);
  }

  private static PlacementRun attempt(
      EvenRectangles boxes, String delta, List<PlacementRun> earlier) {
    Distance distance = new Distance(Norm.LINF, Rationals.parse(delta));
    return PlacementRun.at(new GridOverlay(boxes, NormRules.LINF, distance), earlier);
  }

  private static EvenRectangles boxes(List<Rectangle> rectangles) {
    return new EvenRectangles(EvenFrame.of(Instance.of(rectangles)));
  }
}
